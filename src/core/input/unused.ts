import { say, type Problem } from '../sheet/message';
import type { Field, Form, RawGiven } from './field';
import { isLeftOut, isShown, replacementsOf } from './read-form';

type Values = Readonly<Record<string, unknown>>;

export interface UnusedInput extends Problem {
  /** A default stands in for it, so the answer would be to another question than the one that was asked. */
  readonly isMisleading: boolean;
}

/** The shown figures that take the place of `hidden` under the switch `mode`, and have a default. */
function rivalsOf({ fields }: Form, values: Values, hidden: Field, mode: string): [string, Field][] {
  return Object.entries(fields).filter(([, field]) => {
    const isFigure = field.kind === 'list' || (field.kind === 'number' && field.default !== undefined);
    const isApart = field.when?.[mode]?.every((option) => !hidden.when?.[mode]?.includes(option));
    return isFigure && isApart && !field.advanced && isShown(field, values);
  });
}

/** The inputs whose defaults stand in for `hidden`: the switch itself, a figure in the same unit, or any of its rivals. */
function standIns(form: Form, given: RawGiven, values: Values, hidden: Field, mode: string): string[] {
  const isMissing = (name: string): boolean => isLeftOut(given[form.prefix + name]);
  if (isMissing(mode)) return [mode];
  const rivals = rivalsOf(form, values, hidden, mode);
  const alike = rivals.filter(([, field]) => 'unit' in field && 'unit' in hidden && field.unit === hidden.unit);
  if (alike.length) return alike.every(([name]) => isMissing(name)) ? alike.map(([name]) => name) : [];
  return rivals.flatMap(([name, field]) => (isMissing(name) && field.default !== 0 ? name : []));
}

/** Inputs of another mode than the chosen one, or replaced by others. `values` is the form's reading of `given`. */
export function findUnused(form: Form, given: RawGiven, values: Values): UnusedInput[] {
  return Object.entries(form.fields).flatMap(([name, field]) => {
    const id = form.prefix + name;
    const [mode, options] =
      Object.entries(field.when ?? {}).find(([one, accepted]) => !accepted.some((option) => option === values[one])) ??
      [];
    if (isLeftOut(given[id])) return [];
    if (!mode || !options) {
      const stated = replacementsOf(field, values)?.map((one) => form.prefix + one);
      return stated ? { id, isMisleading: false, message: say('input:replaced', { stated: stated.join(', ') }) } : [];
    }
    // A program that sends every field says nothing by a zero or by the default.
    const isIdle = given[id] === 0 || given[id] === field.default;
    const missing = isIdle ? [] : standIns(form, given, values, field, mode);
    const params = {
      mode: form.prefix + mode,
      chosen: String(values[mode]),
      options: options.join(', '),
      missing: missing.map((one) => form.prefix + one).join(', '),
    };
    const isMisleading = missing.length > 0;
    return { id, isMisleading, message: say(isMisleading ? 'input:otherModeInstead' : 'input:otherMode', params) };
  });
}
