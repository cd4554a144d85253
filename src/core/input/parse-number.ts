import { say, type Message } from '../sheet/message';
import type { Unit } from '../sheet/units';
import { conversionTo } from './typed-units';

export const languages = ['ru', 'en'] as const;
export type Language = (typeof languages)[number];

const LONGEST_TEXT = 60;
/** A mark that comes twice, or before the other mark, can only part thousands. */
const MARKED_THOUSANDS = String.raw`[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:\.\d{3})+,\d+|(?:,\d{3}){2,}|(?:\.\d{3}){2,})`;
/** The mark may come last, as it does while `4,5` is being typed. */
const PLAIN = String.raw`(?:[1-9]\d{0,2}(?: \d{3})+|\d+)(?:[.,]\d+|[.,]$)?|[.,]\d+`;
const POWER = String.raw`(?:[eе]| ?[·⋅∙•*×xх] ?10 ?\^ ?)([-+]?\d+)`;
const NUMBER = new RegExp(String.raw`^([-+]?) ?(?:(${MARKED_THOUSANDS})|(${PLAIN}))(?:${POWER})? ?(.*)$`, 'i');
const COMMA_THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;
const SEXAGESIMAL = /^([-+]?)(\d+) ?° ?([0-5]?\d) ?['′’](?: ?([0-5]?\d(?:[.,]\d+)?) ?(?:["″”]|['′’]{2}))?$/;

function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/(\d)([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/g, (_, digit: string, raised: string) => `${digit}^${raised.normalize('NFKC')}`)
    .replace(/[−‐‑‒–—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?<sign>[-+]?)10 ?\^/, '$<sign>1·10^');
}

/** Gear angles are written `12°50′19″`. Other text is left as it is. */
function withDecimalDegrees(text: string): string {
  const [, sign, degrees, minutes, seconds = '0'] = SEXAGESIMAL.exec(text) ?? [];
  if (!degrees) return text;
  return `${sign}${Number(degrees) + Number(minutes) / 60 + Number(seconds.replace(',', '.')) / 3600}°`;
}

function withoutThousands(marked: string): string {
  return marked.replaceAll(marked.replace(/\d/g, '').charAt(0), '');
}

function factorOf(tail: string, unit: Unit): number | Message {
  const factor = tail ? conversionTo(unit, tail) : 1;
  if (typeof factor === 'number') return factor;
  if (factor === 'unknown' && !/^\p{L}/u.test(tail)) return say('input:notNumber');
  if (!unit) return say('input:noUnitHere');
  return say(factor === 'unknown' ? 'input:unknownUnit' : 'input:wrongUnit', {
    typed: tail,
    unit: say(`units:${unit}`),
  });
}

/** Reads a number as a person types it, in `unit`, or says why it is not one. */
export function parseNumber(typed: unknown, unit: Unit, language: Language): number | Message {
  if (typeof typed === 'number') return Number.isFinite(typed) ? typed : say('input:notNumber');
  if (typeof typed !== 'string' || typed.length > LONGEST_TEXT) return say('input:notNumber');
  const text = withDecimalDegrees(tidy(typed));
  if (!text) return say('input:empty');
  const [, sign, marked, plain, exponent = '0', tail = ''] = NUMBER.exec(text) ?? [];
  const mantissa = marked ? withoutThousands(marked) : plain?.replaceAll(' ', '');
  if (!mantissa) return say('input:notNumber');
  const factor = factorOf(tail, unit);
  if (typeof factor !== 'number') return factor;
  if (language === 'en' && plain && COMMA_THOUSANDS.test(plain)) {
    return say('input:ambiguous', { whole: plain.replace(',', ''), fraction: plain.replace(',', '.') });
  }
  const read = Number(`${sign}${mantissa.replace(',', '.')}e${exponent}`);
  // A conversion leaves binary noise: 0.07 × 1000 is not 70.
  const value = factor === 1 ? read : Number((read * factor).toPrecision(15));
  return Number.isFinite(value) ? value + 0 : say('input:notNumber');
}
