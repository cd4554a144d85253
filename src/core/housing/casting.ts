import { threadSizes } from '../catalog/normal-sizes';
import type { Quantity } from '../sheet/entry';
import { guard } from '../sheet/guard';
import { allComputed } from '../sheet/settle';
import type { Sheet } from '../sheet/sheet';
import type { Series } from '../sheet/table';
import { term, type Operand } from '../sheet/term';

export interface Walls {
  readonly wall: Quantity;
  readonly coverWall: Quantity;
}

export interface JointFlanges {
  readonly flange: Quantity;
  readonly coverFlange: Quantity;
}

/** What either set of rules gives. The widths of flanges count from the outer face of the wall. */
export interface Casting extends Walls, JointFlanges {
  readonly gap: Quantity;
  readonly floorGap: Quantity;
  readonly flangeWidth: Quantity;
  readonly foot: Quantity;
  readonly footWidth: Quantity;
  readonly jointBolt: Quantity;
  readonly foundationBolt: Quantity;
  /** The cover is held by screws, not by bolts with nuts. */
  readonly isScrewed?: boolean;
}

interface SizeOptions {
  /** A key under `notes`: the rule's range or its source. */
  readonly note?: string;
  readonly to?: Series;
  readonly nearest?: boolean;
}

/** The books' rules for one size of a housing differ by less than this share. */
const PROPORTION_SLACK = 0.3;

/** Nothing checks a housing's strength but its proportions, so a pin may not fall far below them. */
export function checkProportion(sheet: Sheet, name: string, taken: Quantity, byRule: number): void {
  const least = (1 - PROPORTION_SLACK) * byRule;
  if (taken.value < least)
    sheet.check(`${name}Proportion`, taken, '>=', least, { label: 'proportion', levers: [taken] });
}

/** Records a rule of proportion as `<name>Exact`, and its result in whole millimetres or from a row as `name`. */
export function size(sheet: Sheet, name: string, rule: Operand, { note, to, nearest }: SizeOptions = {}): Quantity {
  const exact = sheet.formula(`${name}Exact`, 'mm', { note: note ? sheet.say(`notes.${note}`) : undefined })`${rule}`;
  const fault = to && sheet.say('problems.tooLarge');
  const taken = sheet[nearest ? 'round' : 'roundUp'](name, exact, to ?? 1, { fault });
  if (taken.pinned || exact.pinned) checkProportion(sheet, name, taken, exact.computed);
  return taken;
}

export function thread(sheet: Sheet, name: string, rule: Operand, options: Omit<SizeOptions, 'to'> = {}): Quantity {
  return size(sheet, name, rule, { to: threadSizes, ...options });
}

export function jointFlanges(sheet: Sheet, { wall, coverWall }: Walls): JointFlanges {
  return {
    flange: size(sheet, 'flange', term`1.5 * ${wall}`),
    coverFlange: size(sheet, 'coverFlange', term`1.5 * ${coverWall}`),
  };
}

/** The rules already hold the floor; the check is for a pinned wall. */
export function checkWalls(sheet: Sheet, { wall, coverWall }: Walls, least: Quantity): void {
  sheet.check('wall', wall, '>=', least, { levers: [wall] });
  sheet.check('coverWall', coverWall, '>=', least, { levers: [coverWall] });
}

/** A nut is 1.5 d across its flats, and the wall's fillet takes a little more. */
export function guardNuts(sheet: Sheet, { flangeWidth, jointBolt, footWidth, foundationBolt }: Casting): void {
  guard(sheet, 'flangeHoldsBolt', flangeWidth, '>=', term`2 * ${jointBolt}`);
  guard(sheet, 'footHoldsBolt', footWidth, '>=', term`2 * ${foundationBolt}`);
}

/** A conclusion that quotes sizes bare, as a designation such as M12 does. */
export function remarkThreads(sheet: Sheet, name: string, sizes: Readonly<Record<string, Quantity>>): void {
  if (!allComputed(Object.values(sizes))) return;
  sheet.remark(name, Object.fromEntries(Object.entries(sizes).map(([key, { value }]) => [key, value])), 'result');
}
