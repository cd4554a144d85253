import type { Field, Form, ListField, RawGiven } from '../core/input/field';
import { isRecord, isShown, readForm } from '../core/input/read-form';
import type { Base, Input } from './inputs';

/** One variant's entry for one input. With no value the cell is empty. */
export interface Entry {
  readonly input: Input;
  readonly value?: unknown;
}

export interface Assembly {
  readonly given: RawGiven;
  /** Filled, but of no use the way that the rest of the row states things. */
  readonly idle: readonly Input[];
  /** Empty, but needed. */
  readonly missing: readonly Input[];
}

function ownerOf({ form, fieldName, field }: Input): Field {
  return form.fields[fieldName] ?? field;
}

function isFilled({ value }: Entry): boolean {
  return value !== undefined;
}

/**
 * A table of powers serves a project that states a pull: each switch that the table leaves alone turns to the way that
 * uses most of the row's cells, then most of the table's columns, and else stays as it is.
 */
function waysOf(form: Form, entries: readonly Entry[], given: RawGiven): Record<string, unknown> {
  const { values } = readForm(form, given, 'ru');
  const ways: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(form.fields)) {
    const governed = entries.flatMap((entry) => {
      const accepted = ownerOf(entry.input).when?.[name];
      return accepted ? [{ accepted, weight: isFilled(entry) ? entries.length + 1 : 1 }] : [];
    });
    if (!governed.length || entries.some(({ input }) => input.fieldName === name)) continue;
    const weightOf = (way: unknown): number =>
      governed.reduce((sum, { accepted, weight }) => sum + (accepted.some((one) => one === way) ? weight : 0), 0);
    const options: unknown[] = field.kind === 'option' ? [...field.options] : [false, true];
    ways[form.prefix + name] = options.reduce(
      (best, way) => (weightOf(way) > weightOf(best) ? way : best),
      values[name],
    );
  }
  return ways;
}

/** A table with every column of a list sets its length; one with only some changes the project's rows. */
function listOf(field: ListField, entries: readonly Entry[], held: unknown): Record<string, unknown>[] {
  const kept: readonly unknown[] = Array.isArray(held) ? held : field.default;
  const isWhole = Object.keys(field.columns).every((column) =>
    entries.some(({ input }) => input.cell?.column === column),
  );
  const reach = Math.max(1, ...entries.filter(isFilled).map(({ input }) => (input.cell?.row ?? 0) + 1));
  return Array.from({ length: isWhole ? reach : Math.max(reach, kept.length) }, (_, row) => {
    const own = entries.filter(({ input }) => input.cell?.row === row);
    const shared = kept[row];
    return {
      ...(isRecord(shared) && shared),
      ...Object.fromEntries(own.map(({ input, value }) => [input.cell?.column, value])),
    };
  });
}

/** The project's inputs with one variant's entries in their places. */
export function assemble(base: Base, entries: readonly Entry[]): Assembly {
  const given: Record<string, unknown> = { ...base.given };
  const idle: Input[] = [];
  const missing: Input[] = [];
  for (const form of new Set(entries.map(({ input }) => input.form))) {
    const own = entries.filter(({ input }) => input.form === form);
    Object.assign(given, waysOf(form, own, base.given));
    for (const [name, field] of Object.entries(form.fields)) {
      const id = form.prefix + name;
      const cells = own.filter(({ input }) => input.fieldName === name);
      if (cells.length) given[id] = field.kind === 'list' ? listOf(field, cells, base.given[id]) : cells[0]?.value;
    }
    const { values } = readForm(form, given, 'ru');
    for (const entry of own) {
      const { input } = entry;
      const id = form.prefix + input.fieldName;
      const held = given[id];
      const isNeeded = input.cell
        ? Array.isArray(held) && input.cell.row < held.length
        : input.field.default !== undefined;
      if (isShown(ownerOf(input), values)) {
        if (isNeeded && !isFilled(entry)) missing.push(input);
      } else if (isFilled(entry)) idle.push(input);
      else given[id] = undefined;
    }
  }
  return { given: Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)), idle, missing };
}
