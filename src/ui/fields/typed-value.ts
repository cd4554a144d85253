import type { Field, NumberField } from '../../core/input/field';
import { parseNumber, type Language } from '../../core/input/parse-number';
import { isRecord } from '../../core/input/read-form';
import { splitPickedUnit } from './other-units';

/** Longer than any text that reads as a number, so a paste that is cut to it is still refused. */
export const LONGEST_TYPED = 200;

export type TypedRow = Readonly<Record<string, string>>;

/** What a control holds. */
export type Typed = string | boolean | readonly string[] | readonly TypedRow[];

/** With every digit, so that reading it back gives the same number. */
export function typedNumber(stored: unknown, language: Language): string {
  if (typeof stored !== 'number') return typeof stored === 'string' ? stored : '';
  return String(stored).replace('.', language === 'ru' ? ',' : '.');
}

/** A number once the text reads as one, so that the language cannot change it; until then, the text itself. */
function storedNumber(field: NumberField, text: string, language: Language): number | string | undefined {
  const [digits, picked] = splitPickedUnit(text);
  if (!digits.trim()) return field.default === undefined ? undefined : digits;
  // The decimal mark comes last while `4,5` is being typed.
  const value = parseNumber(
    picked ? `${digits.replace(/^([^.,]+)[.,]$/, '$1')} ${picked}` : text,
    field.unit,
    language,
  );
  return typeof value === 'number' ? value : text;
}

/** A file edited by hand may hold anything in an option's place. */
function typedOption(stored: unknown): string {
  return typeof stored === 'object' ? JSON.stringify(stored) : String(stored);
}

export function typedOf(field: Field, stored: unknown, language: Language): Typed {
  const items: unknown[] = Array.isArray(stored) ? stored : [];
  switch (field.kind) {
    case 'number':
      return typedNumber(stored, language);
    case 'option':
      return typedOption(stored ?? '');
    case 'flag':
      return stored === true;
    case 'sequence':
      return items.map(typedOption);
    case 'list':
      return items.map((row) =>
        Object.fromEntries(
          Object.entries(field.columns).map(([name, column]) => {
            const fallback = field.required?.includes(name) ? undefined : column.default;
            return [name, typedNumber(isRecord(row) && row[name] !== undefined ? row[name] : fallback, language)];
          }),
        ),
      );
  }
}

export function storedOf(field: Field, typed: Typed, language: Language): unknown {
  if (field.kind === 'number') return storedNumber(field, String(typed), language);
  if (field.kind === 'option') return typed || undefined;
  if (field.kind !== 'list') return typed;
  return (typed as readonly TypedRow[]).map((row) =>
    Object.fromEntries(
      Object.entries(field.columns).map(([name, column]) => [name, storedNumber(column, row[name] ?? '', language)]),
    ),
  );
}
