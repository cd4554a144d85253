import { readNumber } from '../core/input/read-form';
import { parseNumber } from '../core/input/parse-number';
import { say, type Message } from '../core/sheet/message';
import { findInput, type Base, type Input } from './inputs';
import { statementOf } from './statement';

/** As typed. An input with options takes the ticked ones in place of a range. */
export interface Range {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly step: string;
  readonly options: readonly string[];
}

/** The values that one input may take. */
export interface Axis {
  readonly input: Input;
  readonly size: number;
  at(index: number): number | string;
}

const MOST_VALUES = 1e6;
const SPREAD = 0.3;
const FIRST_RANGES = 3;

function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

export function axisOf(base: Base, range: Range): Axis | Message {
  const input = findInput(base, range.id);
  if (!input) return say('class:generate.noInput');
  const { field } = input;
  const options = range.options.filter((option) => input.options.has(option));
  if (field.kind !== 'number') {
    return options.length
      ? { input, size: options.length, at: (index) => options[index] ?? '' }
      : say('class:generate.noOptions');
  }
  const { language } = base.voices[0].wording;
  const [from, to] = [readNumber(field, range.from, language), readNumber(field, range.to, language)];
  const step = parseNumber(range.step, field.unit, language);
  if (typeof from !== 'number') return from;
  if (typeof to !== 'number') return to;
  if (typeof step !== 'number') return step;
  if (to < from) return say('class:generate.reversed');
  if (step <= 0 || (field.integer && !Number.isInteger(step))) return say('class:generate.badStep');
  const size = Math.floor(tidy((to - from) / step)) + 1;
  return size > MOST_VALUES
    ? say('class:generate.fineStep')
    : { input, size, at: (index) => tidy(from + index * step) };
}

/** Round numbers on both sides of the project's value. */
export function rangeAround(base: Base, input: Input): Range {
  const { field, id } = input;
  if (field.kind !== 'number') return { id, from: '', to: '', step: '', options: [...input.options.keys()] };
  const held = statementOf(base, base.given).find((stated) => stated.input === input)?.value;
  const middle = (typeof held === 'number' ? held : field.default) || 1;
  const step = Math.max(field.integer ? 1 : 0, 10 ** Math.floor(Math.log10(Math.abs(middle) * SPREAD * 0.5)));
  const typed = (value: number): string => {
    const bounded = Math.min(field.max ?? Infinity, Math.max(field.min ?? -Infinity, step * Math.round(value / step)));
    return base.voices[0].wording.number(tidy(bounded));
  };
  const reach = Math.abs(middle) * SPREAD;
  return {
    id,
    from: typed(middle - reach),
    to: typed(middle + reach),
    step: base.voices[0].wording.number(step),
    options: [],
  };
}

export function firstRanges(base: Base): Range[] {
  const numbers = statementOf(base, base.given).filter(({ input }) => input.field.kind === 'number' && !input.cell);
  return numbers.slice(0, FIRST_RANGES).map(({ input }) => rangeAround(base, input));
}
