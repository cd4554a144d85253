import type { Sheet } from '../../sheet/sheet';
import { checkContactRatio, checkTips, RACK_ANGLE } from '../gear/meshing';
import { common, eachGear } from '../gear/pair';
import type { Geometry } from './geometry';

/** Of the cone distance. The small ends of longer teeth are too fine to cut and carry nothing. */
const WIDEST_FACE = 0.35;

/** Whether the pair can run at all, judged on its equivalent spur gears at the outer end. */
export function checkMeshing(parent: Sheet, { me, zv, x, b, widthShare }: Geometry): void {
  const sheet = parent.within({ namespace: 'bevel' });
  common(sheet).heading('meshing');
  const d = eachGear(sheet, (gear, i) => gear.formula('dve', 'mm', { geometry: 'exact' })`${me} * ${zv[i]}`);
  const da = eachGear(
    sheet,
    (gear, i) => gear.formula('dvae', 'mm', { geometry: 'exact' })`${d[i]} + 2 * (1 + ${x[i]}) * ${me}`,
  );
  const profiles = { m: me, z: zv, x, d, da, alphaT: RACK_ANGLE, alphaW: RACK_ANGLE };
  const alphaA = checkContactRatio(sheet, profiles);
  if (sheet.isPinned('z1', 'z2', 'x1', 'x2', 'me', 'de1', 'de2')) {
    checkTips(sheet, profiles, alphaA);
    sheet.check('wheelUndercut', zv[1], '>=', sheet.formula('zv2Min')`max(17 * (1 - ${x[1]}), 12)`, { levers: x });
  }
  if (sheet.isPinned('Kbe', 'bExact', 'b')) sheet.check('faceWidth', widthShare, '<=', WIDEST_FACE, { levers: [b] });
}
