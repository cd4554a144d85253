import type { Quantity } from '../../sheet/entry';
import type { Sheet } from '../../sheet/sheet';

function sizeTube(sheet: Sheet, N: Quantity, thickness: Quantity, allow: Quantity): Quantity {
  sheet.heading('tubeDesign');
  const least = sheet.formula('diameterMin', 'mm')`${N} / (pi * ${thickness} * ${allow}) + ${thickness}`;
  const smallest = 2 * thickness.value + 1;
  const note = least.value < smallest ? sheet.say('notes.bore') : undefined;
  return sheet.roundUp('diameter', least, 1, { atLeast: smallest, note });
}

/** A ring weld under an axial force. Without a `given` diameter, finds the smallest for this wall. */
export function solveTube(
  sheet: Sheet,
  N: Quantity,
  thickness: Quantity,
  allow: Quantity,
  given?: Quantity,
): { diameter: Quantity; stress: Quantity } {
  const diameter = given ?? sizeTube(sheet, N, thickness, allow);
  sheet.heading('check');
  const bore = sheet.formula('bore', 'mm', {
    geometry: 'exact',
    fault: sheet.say('problems.noBore'),
  })`${diameter} - 2 * ${thickness}`;
  const stress = sheet.formula('sigma', 'MPa')`4 * ${N} / (pi * (${diameter}^2 - ${bore}^2))`;
  sheet.check('strength', stress, '<=', allow, { levers: [diameter, thickness], label: 'tubeStrength' });
  return { diameter, stress };
}
