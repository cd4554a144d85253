import { flagField, numberField, optionalNumber, optionField, type Fields, type Given } from '../../input/field';
import { say, type Message } from '../../sheet/message';
import { electrodeField, processField } from '../materials/fields';
import { electrodes } from '../materials/tables';

const MOMENTS = ['bendingInPlane', 'bendingOutOfPlane', 'torsion'] as const;
const TUBES = ['tubeTension', 'tubeCompression'] as const;
const FORCES = ['tension', 'compression', 'shear', 'oblique'] as const;
const PLATES = [...FORCES, ...MOMENTS, 'combined'] as const;
const loadCases = [...PLATES, ...TUBES] as const;
export type LoadCase = (typeof loadCases)[number];

const part = { zero: true, when: { load: ['combined'] } };
const fromBaseMetal = { replacedBy: [['sigmaAllow'], ['tauAllow']] };
const { label, labels, when } = electrodeField;

export const buttFields = {
  load: optionField(loadCases, 'tension', {
    impliedBy: {
      combined: ['Q', 'Min', 'Mout', 'T'],
      bendingInPlane: ['M'],
      oblique: ['angle'],
      tubeTension: ['diameter'],
    },
  }),
  mode: optionField(['design', 'check'], 'design', { impliedBy: { check: ['length', 'diameter'] } }),
  N: numberField('N', 20000, { zero: true, usual: [500, 5e6], when: { load: [...FORCES, ...TUBES, 'combined'] } }),
  M: numberField('Nm', 20, { usual: [1, 1e6], when: { load: MOMENTS } }),
  Q: numberField('N', 0, part),
  Min: numberField('Nm', 0, part),
  Mout: numberField('Nm', 0, part),
  T: numberField('Nm', 0, part),
  angle: numberField('deg', 45, { max: 75, when: { load: ['oblique'] } }),
  thickness: numberField('mm', 3, { usual: [0.5, 60] }),
  length: numberField('mm', 100, { usual: [10, 5000], when: { mode: ['check'], load: PLATES } }),
  diameter: numberField('mm', 40, { usual: [10, 2000], when: { mode: ['check'], load: TUBES } }),
  runOffTabs: flagField(true, { when: { load: PLATES } }),
  sigmaBase: numberField('MPa', 160, { usual: [80, 500], ...fromBaseMetal }),
  process: { ...processField, ...fromBaseMetal },
  electrode: optionField(electrodes, 'E42A', { label, labels, when, ...fromBaseMetal }),
  sigmaAllow: optionalNumber('MPa', {
    usual: [60, 500],
    advanced: true,
    when: { load: loadCases.filter((load) => !isSheared(load)) },
  }),
  tauAllow: optionalNumber('MPa', { usual: [40, 300], advanced: true, when: { load: loadCases.filter(isSheared) } }),
} satisfies Fields;

export type Butt = Given<typeof buttFields>;

export function isTube(load: LoadCase): boolean {
  return TUBES.some((tube) => tube === load);
}

export function isSheared(load: LoadCase): boolean {
  return load === 'shear' || load === 'torsion';
}

export function isMoment(load: LoadCase): boolean {
  return MOMENTS.some((moment) => moment === load);
}

export function validateButt(given: Butt): Partial<Record<string, Message>> | undefined {
  const { load, N, thickness } = given;
  if (load === 'combined' && !(N + given.Q + given.Min + given.Mout + given.T))
    return { N: say('weld-butt:problems.noLoad') };
  if (load !== 'combined' && !N) return { N: say('input:notPositive') };
  if (given.mode === 'design') return undefined;
  if (isTube(load)) return given.diameter > 2 * thickness ? undefined : { diameter: say('weld-butt:problems.noBore') };
  return given.runOffTabs || given.length > 2 * thickness ? undefined : { length: say('weld-butt:problems.tooShort') };
}
