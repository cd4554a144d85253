import type { Quantity } from '../../sheet/entry';
import { roundTo } from '../../sheet/read-table';
import type { Sheet } from '../../sheet/sheet';
import type { Sizing } from './sizing';
import { centreDistances } from './tables';

/** What rounding a shift by hand takes from the centre distance. */
const SHIFT_SLACK = 0.05;

/** Whether a shift is within the tool's reach and leaves the wheel's teeth neither undercut nor pointed. */
export function isSoundShift(x: number, z2: number): boolean {
  return Math.abs(x) <= 1 && x >= 1 - 0.0585 * z2 && x <= 0.05 * z2 - 0.12;
}

/** A negative shift thins the worm's pitch cylinder, which the module must have the strength to spare for. */
export function isStrongEnough({ mMin, q }: Sizing, pair: { m: number; q: number }, x: number): boolean {
  return pair.m >= mMin.value * Math.cbrt(q.value / (pair.q + 2 * x));
}

/** The way of rounding to a standard centre distance, if a shift reaches one. */
function standardRounding(sizing: Sizing, a: number, leastAw: number): 'nearest' | 'up' | undefined {
  const [m, q] = [sizing.m.value, sizing.q.value];
  return (['up', 'nearest'] as const).findLast((direction) => {
    const aw = roundTo(a, centreDistances, direction) ?? NaN;
    const x = (aw - a) / m;
    return isSoundShift(x, sizing.z2.value) && (x >= 0 || (aw >= leastAw && isStrongEnough(sizing, { m, q }, x)));
  });
}

/** `a` is the centre distance with no shift. */
export function centreDistance(sheet: Sheet, sizing: Sizing, a: Quantity, leastAw: number): Quantity {
  const { m } = sizing;
  const standard = sheet.conventions.wholeSizes ? standardRounding(sizing, a.value, leastAw) : undefined;
  // A fine module cannot take up the way to the next multiple of five.
  const isFine = Math.ceil(a.value / 5) * 5 - a.value > m.value;
  const row = standard ? centreDistances : isFine ? 1 : 5;
  const shift = sheet.isPinned('aw') ? undefined : sheet.pinnedNumber('x', '');
  const rounded = roundTo(a.value, row, standard ?? 'up') ?? NaN;
  if (shift !== undefined && Math.abs(a.value + shift * m.value - rounded) > SHIFT_SLACK) {
    return sheet.formula('aw', 'mm', { note: sheet.say('notes.awByShift') })`${a} + ${shift} * ${m}`;
  }
  const reason = standard ? 'standardAw' : isFine ? 'fineModule' : sheet.conventions.wholeSizes && 'noStandardAw';
  const options = { note: reason ? sheet.say(`notes.${reason}`) : undefined };
  return standard === 'nearest' ? sheet.round('aw', a, row, options) : sheet.roundUp('aw', a, row, options);
}
