import type { Quantity } from '../../sheet/entry';
import { guard } from '../../sheet/guard';
import type { Sheet } from '../../sheet/sheet';
import type { Operand } from '../../sheet/term';
import { adviseOnHub, jointSheet, recordTorque } from '../joint';
import { taperedSplineFigure, type TaperedTeeth } from './figure';

/** The module and the number of teeth suit the diameters. */
export function guardPitchCircle(parent: Sheet, dMean: Quantity, least: Operand, outer: Quantity): void {
  const sheet = parent.within({ namespace: 'splines' });
  guard(sheet, 'pitchOverRoots', dMean, '>=', least);
  guard(sheet, 'pitchUnderTips', dMean, '<=', outer);
}

/** The page of an involute or a triangular spline: `size` works at a given diameter, and `find` looks for one. */
export function runTaperedSpline<
  Inputs extends { readonly T: number; readonly D?: number },
  Joint extends TaperedTeeth,
>(
  sheet: Sheet,
  given: Inputs,
  size: (sheet: Sheet, T: Quantity, D: Quantity, given: Inputs) => Joint,
  find: (sheet: Sheet, T: Quantity, given: Inputs) => Joint,
): Joint {
  const T = recordTorque(sheet, given.T);
  const D = given.D ? sheet.given('D', 'mm', given.D) : undefined;
  jointSheet(sheet).heading('spline');
  const joint = D ? size(sheet, T, D, given) : find(sheet, T, given);
  const { outer, inner, z, dMean, flankAngle, length } = joint;
  adviseOnHub(sheet, length, outer);
  sheet.figure(taperedSplineFigure, { outer, inner, z, dMean, flankAngle, length });
  return joint;
}
