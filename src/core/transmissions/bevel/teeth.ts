import type { Quantity } from '../../sheet/entry';
import { readGrid } from '../../sheet/read-table';
import type { Sheet } from '../../sheet/sheet';
import { eachGear, ofGear, type Pair } from '../gear/pair';
import { checkRatio, toothForms } from '../gear/teeth';
import { pinionShift } from './tables';

export interface Cones {
  readonly z: Pair<Quantity>;
  readonly uActual: Quantity;
  readonly delta: Pair<Quantity>;
  readonly x: Pair<Quantity>;
  readonly zv: Pair<Quantity>;
  readonly YFS: Pair<Quantity>;
}

function shiftPinion(sheet: Sheet, z1: Quantity, u: Quantity): Quantity {
  const pinion = ofGear(sheet, 0);
  if (!('fault' in readGrid(pinionShift, z1.value, u.value))) {
    return pinion.lookup('x', '', pinionShift, [z1, u], { signed: true, note: sheet.say('notes.shift') });
  }
  return pinion.formula('x', '', {
    signed: true,
    note: sheet.say('notes.shiftByFormula'),
  })`2 * (1 - 1 / ${u}^2) / sqrt(${z1})`;
}

/** The cones stay in touch only if the wheel loses what the pinion gains. */
function shiftPair(sheet: Sheet, z1: Quantity, u: Quantity): Pair<Quantity> {
  const wheel = ofGear(sheet, 1);
  if (sheet.isPinned('x2') && !sheet.isPinned('x1')) {
    const x2 = wheel.formula('x', '', { signed: true })`-(2 * (1 - 1 / ${u}^2) / sqrt(${z1}))`;
    return [ofGear(sheet, 0).formula('x', '', { signed: true })`-${x2}`, x2];
  }
  const x1 = shiftPinion(sheet, z1, u);
  return [x1, wheel.formula('x', '', { signed: true, geometry: 'exact' })`-${x1}`];
}

/** All that follows from the numbers of teeth, whatever the module. The axes meet at a right angle. */
export function shapeCones(parent: Sheet, u: Quantity, z: Pair<Quantity>, ratioTolerance: number): Cones {
  const sheet = parent.within({ namespace: 'bevel' });
  const [z1] = z;
  const angle = { max: 89, geometry: 'exact' } as const;
  const { uActual } = checkRatio(sheet, u, z, ratioTolerance);
  const delta2 = sheet.formula('delta2', 'deg', angle)`atan(${uActual})`;
  const delta = [sheet.formula('delta1', 'deg', angle)`deg(90) - ${delta2}`, delta2] as const;
  const x = shiftPair(sheet, z1, uActual);
  const zv = eachGear(sheet, (gear, i) => gear.formula('zv')`${z[i]} / cos(${delta[i]})`);
  sheet.check('undercut', zv[0], '>=', sheet.formula('zvMin')`max(17 * (1 - ${x[0]}), 12)`, { levers: [z1] });
  return { z, uActual, delta, x, zv, YFS: toothForms(sheet, zv, x) };
}
