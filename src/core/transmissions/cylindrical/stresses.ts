import type { Quantity } from '../../sheet/entry';
import type { Sheet } from '../../sheet/sheet';
import { term, type Term } from '../../sheet/term';
import { common, eachGear, type Pair } from '../gear/pair';
import { toothForms } from '../gear/teeth';
import type { MeshForces } from '../stage';
import { plusMinus, type Mesh } from './fields';
import type { Geometry } from './geometry';
import type { Toothing } from './teeth';

export type Forces = Omit<MeshForces, 'diameter'>;

export function contactStress(
  parent: Sheet,
  geometry: Geometry,
  { ratio: { uActual }, correction }: Toothing,
  T1: Quantity,
  KH: Quantity,
): Term {
  const sheet = parent.within({ namespace: 'cylindrical' });
  const { aw, b, teeth } = geometry;
  const Z = sheet.choose('Zsigma', '', teeth === 'spur' ? 9600 : 8400, { note: sheet.say('notes.Zsigma') });
  // A larger working angle only adds to the reserve, as the book has it.
  const factor =
    correction && correction.xSum.value < 0
      ? term`${Z} * ${sheet.formula('Zalpha', '', { note: sheet.say('notes.Zalpha') })`sqrt(sin(2 * ${correction.alphaT}) / sin(2 * ${correction.alphaW}))`}`
      : Z;
  return term`${factor} / ${aw} * sqrt(${KH} * ${T1} * ${plusMinus(geometry, uActual, 1)}^3 / (${b[1]} * ${uActual}))`;
}

export function meshForces(
  parent: Sheet,
  { teeth, d, dw }: Geometry,
  { beta, correction }: Toothing,
  T1: Quantity,
): Forces {
  const sheet = parent.within({ namespace: 'cylindrical' });
  common(sheet).heading('forces');
  const tangential = sheet.formula('Ft', 'N')`2000 * ${T1} / ${dw[0]}`;
  const pressure = term`${tangential} * tan(${correction?.alphaW ?? term`deg(20)`})`;
  const radial = sheet.formula('Fr', 'N')`${beta && !correction ? term`${pressure} / cos(${beta})` : pressure}`;
  if (beta && teeth === 'helical') {
    const axial = term`${tangential} * tan(${beta})`;
    const onWorkingCircle = correction ? term`${axial} * ${dw[0]} / ${d[0]}` : axial;
    return { tangential, radial, axial: sheet.formula('Fa', 'N')`${onWorkingCircle}` };
  }
  sheet.remark(beta ? 'herringboneAxial' : 'spurAxial');
  return { tangential, radial };
}

export function formFactors(sheet: Sheet, { isInternal }: Mesh, { z, x, beta }: Toothing): Pair<Quantity> {
  const zv = beta ? eachGear(sheet, (gear, i) => gear.formula('zv')`${z[i]} / cos(${beta})^3`) : z;
  return toothForms(sheet, zv, x, isInternal);
}

/** The stress at the root of the wheel's teeth, under the load `KF · Ft`. */
export function bendingStress(
  parent: Sheet,
  { b, m, beta }: Geometry,
  load: Term,
  YFS2: Quantity,
  grade: Quantity,
): Term {
  const sheet = parent.within({ namespace: 'cylindrical' });
  const overlapFactor = beta ? 0.65 : grade.value <= 7 ? 0.8 : 1;
  const Yepsilon = sheet.choose('Yepsilon', '', overlapFactor, { basis: [grade], note: sheet.say('notes.Yepsilon') });
  const factors = beta ? term`${sheet.formula('Ybeta')`max(1 - ${beta} / deg(100), 0.7)`} * ${Yepsilon}` : Yepsilon;
  return term`${load} * ${YFS2} * ${factors} / (${b[1]} * ${m})`;
}
