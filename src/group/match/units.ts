import { readNumber, unusualHint } from '../../core/input/read-form';
import { conversionTo } from '../../core/input/typed-units';
import { say } from '../../core/sheet/message';
import type { Wording } from '../../text/wording';
import type { Input } from '../inputs';
import { isBareNumber, type Cell } from '../table/grid';
import { inCyrillic, symbolKey } from './spelling';

/** A lone round bracket, or a unit's denominator with its brackets. */
const BRACKETS = /(\/\((?:\/\(|[^()])*\)?)|[()]/g;
/** "L·10³" may mean that the numbers were multiplied, or are to be. */
const SCALE = /10\s*(\^|[⁻²³⁴⁵⁶]|-\d)|[×·⋅*xх]\s*10|1000|тыс(?!\.?\s*ч(?!а))|млн|thousand/i;
const COUNTS = /^(шт|pcs|ед|[-−–—])\.?$/i;

/** "Сила | F, кН" has three parts. Brackets inside a unit, as in Вт/(м²·°C), do not divide it. */
function partsOf(header: string): string[] {
  return header.replace(BRACKETS, (_, denominator?: string) => denominator ?? ',').split(/[,;|[\]]/);
}

export function isUnit(text: string): boolean {
  return [text, inCyrillic(text)].some((one) => conversionTo('', one) !== 'unknown');
}

function fits(input: Input, text: string): boolean {
  return typeof conversionTo(input.unit, text) === 'number';
}

/** The unit that a header states for this input: empty if none, undefined if it does not suit or is not known. */
export function statedUnit(header: string, input: Input): string | undefined {
  if (input.field.kind !== 'number') return '';
  if (SCALE.test(header)) return undefined;
  const own = new Set(input.spellings.map(symbolKey));
  const [first = '', ...rest] = partsOf(header).map((part) => part.trim().replace(/^(в|in) /, ''));
  const tails = rest.filter((part) => part && !COUNTS.test(part) && !own.has(symbolKey(part)));
  const lastWords = [first, ...tails].flatMap((part) =>
    own.has(symbolKey(part)) ? [] : (/[ _](тыс\.? ?ч\.?|[^ _]+)$/.exec(part)?.[1] ?? []),
  );
  const words = lastWords.filter((word) => !own.has(symbolKey(word)));
  const unit = [...tails, ...words].flatMap((one) => [one, inCyrillic(one)]).find((one) => fits(input, one));
  if (unit) return unit;
  const isForeign = [...tails, ...words].some(isUnit);
  return isForeign || (input.unit && tails.some((tail) => !tail.includes(' '))) ? undefined : '';
}

/** The units that a column of this input may be in. The empty one stands for the input's own. */
export function unitChoices(input: Input, wording: Wording): string[] {
  if (input.field.kind !== 'number') return [];
  const known = wording.text(say('class:unitChoices')).split('; ');
  return ['', ...known.filter((unit) => fits(input, unit) && conversionTo(input.unit, unit) !== 1)];
}

/** Undefined when the teacher has to say: the header is unclear, or has no unit while the numbers ask for another. */
export function unitOfColumn(
  header: string,
  cells: readonly Cell[],
  input: Input,
  wording: Wording,
): string | undefined {
  const { field } = input;
  const stated = statedUnit(header, input);
  if (stated === undefined || field.kind !== 'number') return stated;
  const choices = unitChoices(input, wording);
  if (stated) {
    const factor = conversionTo(input.unit, stated);
    return choices.find((unit) => (unit ? conversionTo(input.unit, unit) : 1) === factor) ?? stated;
  }
  const numbers = cells.filter(isBareNumber);
  const isPlausibleIn = (unit: string): boolean =>
    numbers.filter((cell) => {
      const value = readNumber(field, `${cell} ${unit}`, 'ru');
      return typeof value === 'number' && !unusualHint(field, value);
    }).length >=
    numbers.length / 2;
  return isPlausibleIn('') || !choices.some(isPlausibleIn) ? '' : undefined;
}
