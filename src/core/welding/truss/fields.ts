import { angleNames } from '../../catalog/angles';
import { flagField, numberField, optionalNumber, optionField, type Fields, type Given } from '../../input/field';
import { classPresets } from '../class-presets';
import { processFieldsBeside, weldMetalFields } from '../materials/fields';

const force = { usual: [1000, 5e6] } as const;
const angle = { literal: true, when: { pickAngles: [false] } };
const buckling = { max: 1, advanced: true };

export const trussFields = {
  N1: numberField('N', 405900, force),
  N2: numberField('N', 319600, force),
  N3: numberField('N', 394200, { ...force, zero: true }),
  N4: numberField('N', 500900, { ...force, zero: true }),
  F: numberField('N', 95000, { ...force, zero: true }),
  gussetLength: numberField('mm', 600, { min: 50, usual: [150, 1500] }),
  pickAngles: flagField(false),
  angle1: optionField(angleNames, '100x8', angle),
  angle2: optionField(angleNames, '70x6', angle),
  ...processFieldsBeside('Rwf'),
  ...weldMetalFields,
  Rwf: optionalNumber('MPa', { label: 'weld-materials:steps.Rwf', usual: [140, 350] }),
  beta: optionalNumber('', { max: 1.2, usual: [0.7, 1.1] }),
  gammaWf: numberField('', 1, { max: 1, usual: [0.85, 1], advanced: true }),
  gammaC: numberField('', 1, { max: 1.2, usual: [0.7, 1.1], advanced: true }),
  Ry: optionalNumber('MPa', { usual: [200, 550], advanced: true }),
  phi1: numberField('', 1, buckling),
  phi2: numberField('', 1, buckling),
} satisfies Fields;

export type TrussNode = Given<typeof trussFields>;

const variants = [
  { N1: 405900, N2: 319600, N3: 394200, N4: 500900 },
  { N1: 450500, N2: 350800, N3: 400700, N4: 480200 },
  { N1: 420700, N2: 300000, N3: 380900, N4: 500000 },
  { N1: 418600, N2: 321500, N3: 300000, N4: 510800 },
  { N1: 398700, N2: 348900, N3: 410500, N4: 530700 },
].map((forces) => ({ ...forces, F: 95000, gussetLength: 600, Rwf: 185, beta: 0.8 }));

export const trussPresets = classPresets({ lesson: 3, task: 2 }, 'weld-truss:presets.example', variants);
