import { equalAngles } from '../../catalog/angles';
import type { Quantity } from '../../sheet/entry';
import { guard } from '../../sheet/guard';
import type { Sheet } from '../../sheet/sheet';
import { settleLeg } from '../materials/leg-trials';
import { guardLegByLength, LARGEST_LEG, restOnPinnedSize } from '../materials/limits';
import { recordBetaF } from '../materials/process';
import type { NodeWelding } from './brace';

export interface Chord {
  readonly N3: Quantity;
  readonly N4: Quantity;
  readonly F: Quantity;
  readonly gussetLength: Quantity;
}

/** The chord's angles are not given, so its leg is held to the thickest that are rolled. */
const THICKEST_ANGLE = Math.max(...equalAngles.rows.map(({ thickness }) => thickness));

/** The four welds that hold the gusset between the chord's angles. Returns their leg. */
export function designChordWeld(sheet: Sheet, { N3, N4, F, gussetLength }: Chord, welding: NodeWelding): Quantity {
  const { penetration, Rwf, gammaWf, gammaC } = welding;
  sheet.heading('chord');
  const force = sheet.formula('chordForce', 'N', { zero: true })`sqrt((${N4} - ${N3})^2 + ${F}^2)`;
  const length = sheet.formula('chordWeldLength', 'mm', { geometry: 'most', note: sheet.say('notes.chordLength') })`
    4 * (${gussetLength} - 10)`;
  const floor = sheet.choose('chordLegLeast', 'mm', 5, { range: [3, 8], note: sheet.say('notes.chordLegLeast') });
  const size = (betaF: Quantity): { betaF: Quantity; least: Quantity; leg: Quantity } => {
    const least = sheet.formula(
      'chordLegMin',
      'mm',
    )`${force} / (${betaF} * ${length} * ${Rwf} * ${gammaWf} * ${gammaC})`;
    const needed = sheet.formula('chordLegNeeded', 'mm')`max(${least}, ${floor})`;
    return { betaF, least, leg: sheet.roundUp('chordLeg', needed, 1) };
  };
  const { least, leg } =
    'row' in penetration
      ? settleLeg(sheet, penetration, (trial) => size(recordBetaF(sheet, penetration, trial, 'chordBeta')))
      : size(penetration);
  sheet.check('chord', leg, '>=', least, { levers: [leg, gussetLength] });
  if (restOnPinnedSize(leg, gussetLength)) {
    guardLegByLength(sheet, leg, gussetLength, 'chord');
    guard(sheet, 'chordLegSize', leg, '<=', LARGEST_LEG * THICKEST_ANGLE);
  }
  if (length.value === 2360 && Math.abs(least.value - 0.409) < 0.0005) sheet.remark('exampleChord', { least }, 'slip');
  return leg;
}
