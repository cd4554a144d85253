import { normalSizes } from '../catalog/normal-sizes';
import type { Quantity } from '../sheet/entry';
import type { Message } from '../sheet/message';
import type { RoundingOptions, Sheet } from '../sheet/sheet';
import { largest, term, type Operand } from '../sheet/term';
import { shoulderSizes } from './tables';

export type ShaftRole = 'input' | 'intermediate' | 'output';

/** The factor of ∛T, which allows for the bending that is not yet known. */
const TORSION_FACTORS: Readonly<Record<ShaftRole, readonly [number, number]>> = {
  input: [7, 8],
  intermediate: [6, 7],
  output: [5, 6],
};
const SMALLEST_BEARING = 20;
/** The bearing catalogs end at this bore, and a seat behind an end this thick reaches it. */
export const LARGEST_BEARING = 100;
export const THICKEST_END = 85;
/** An end that tires even when rolled takes one size more, and a shoulder a little lower than the table's. */
export const LAST_END = 90;

/** A least diameter that a rejected trial has set. */
export interface Floor {
  readonly size: number;
  /** What was wrong with the thinner one. */
  readonly reason: Message;
}

export interface DiameterFloors {
  readonly bearing?: Floor;
  readonly seat?: Floor;
}

/** What else bears on a bearing's seat and its shoulder. */
export interface SeatRules extends DiameterFloors {
  /** The seat of the faster shaft, which this one may not be thinner than. */
  readonly faster?: Quantity;
  /** A pinned bearing's bore, which the seat takes whatever the formula gives. */
  readonly bore?: number;
  /** Under a small pinion the sizes go to the nearest standard one, not the next above. */
  readonly isSlim?: boolean;
}

export interface WheelSeat {
  readonly dSeat: Quantity;
  readonly dCollar: Quantity;
}

export function floorOf(sheet: Sheet, floor: Floor | undefined, least: Quantity): RoundingOptions {
  if (!floor) return {};
  const note = floor.size > least.value ? sheet.say('notes.raised', { reason: floor.reason }) : undefined;
  return { atLeast: floor.size, note };
}

/** A short hub, such as a pulley's or a sprocket's, needs the thicker end for its key. */
export function diameterByTorque(sheet: Sheet, T: Quantity, role: ShaftRole, hasShortHub: boolean): Quantity {
  const range = TORSION_FACTORS[role];
  const takesLarger = hasShortHub && range[1] * Math.cbrt(T.value) <= THICKEST_END;
  const factor = sheet.choose('torsionFactor', '', range[takesLarger ? 1 : 0], {
    range,
    note: sheet.say(`notes.torsionFactor.${role}`),
  });
  return sheet.formula('dMin', 'mm')`${factor} * cbrt(${T})`;
}

/** The most that the rule by torque gives. */
export function thickestByTorque(T: Quantity, role: ShaftRole): Operand {
  return term`${TORSION_FACTORS[role][1]} * cbrt(${T})`;
}

function bearingSeat(sheet: Sheet, byStep: Operand, rounding: 'round' | 'roundUp', rules: SeatRules): Quantity {
  const { faster, bore } = rules;
  const note = faster && sheet.say('notes.graded');
  const least = sheet.formula('dBearingMin', 'mm', { note })`${largest([byStep, faster ?? SMALLEST_BEARING])}`;
  if (bore && bore < least.value)
    return sheet.choose('dBearing', 'mm', bore, { basis: [least], note: sheet.say('notes.pinnedBore') });
  if (bore) return sheet[rounding]('dBearing', least, 5, { atLeast: bore, note: sheet.say('notes.pinnedBore') });
  const floor = rules.bearing;
  return sheet[rounding]('dBearing', least, 5, floor || !rules.isSlim ? floorOf(sheet, floor, least) : slimNote(sheet));
}

function slimNote(sheet: Sheet): RoundingOptions {
  return { note: sheet.say('notes.slim') };
}

/** The bearing seat behind a shaft end, high enough to stop the hub on that end. */
export function bearingSeatBehind(sheet: Sheet, dEnd: Quantity, rules: SeatRules): Quantity {
  const t = sheet.lookup('shoulderHeight', 'mm', shoulderSizes, ['t', dEnd]);
  const stepped = term`${dEnd} + 2 * ${t}`;
  const isLast = dEnd.value > THICKEST_END && dEnd.value <= LAST_END && sheet.conventions.bearingSeats === 'graded';
  return bearingSeat(
    sheet,
    isLast ? term`min(${stepped}, ${LARGEST_BEARING})` : stepped,
    rules.isSlim ? 'round' : 'roundUp',
    rules,
  );
}

/** The bearing seat of a shaft with no outer end, a step below its wheel seat. */
export function bearingSeatBelow(sheet: Sheet, dSeat: Quantity, rules: SeatRules): Quantity {
  const r = sheet.lookup('cornerEstimate', 'mm', shoulderSizes, ['r', dSeat]);
  return bearingSeat(sheet, term`${dSeat} - 3 * ${r}`, 'round', rules);
}

export function bearingShoulder(sheet: Sheet, dBearing: Quantity, { isSlim }: SeatRules): Quantity {
  const r = sheet.lookup('corner', 'mm', shoulderSizes, ['r', dBearing]);
  const least = sheet.formula('dShoulderMin', 'mm')`${dBearing} + 3 * ${r}`;
  return sheet[isSlim ? 'round' : 'roundUp']('dShoulder', least, normalSizes);
}

export function wheelSeat(sheet: Sheet, least: Operand, floors: DiameterFloors): WheelSeat {
  const dSeatMin = sheet.formula('dSeatMin', 'mm')`${least}`;
  const dSeat = sheet.roundUp('dSeat', dSeatMin, normalSizes, floorOf(sheet, floors.seat, dSeatMin));
  const f = sheet.lookup('chamfer', 'mm', shoulderSizes, ['f', dSeat]);
  return {
    dSeat,
    dCollar: sheet.roundUp('dCollar', sheet.formula('dCollarMin', 'mm')`${dSeat} + 3 * ${f}`, normalSizes),
  };
}
