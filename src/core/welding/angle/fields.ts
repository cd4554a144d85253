import { angleNames } from '../../catalog/angles';
import { flagField, numberField, optionalNumber, optionField, type Fields, type Given } from '../../input/field';
import { say, type Message } from '../../sheet/message';
import { classPresets } from '../class-presets';
import { electrodeField, processFieldsBeside } from '../materials/fields';

const bySizes = { section: ['sizes'] };

export const angleFields = {
  section: optionField(['catalog', 'sizes'], 'catalog', { impliedBy: { sizes: ['width', 'thickness', 'area'] } }),
  angle: optionField(angleNames, '90x6', { literal: true, when: { section: ['catalog'] } }),
  width: numberField('mm', 90, { usual: [20, 250], when: bySizes }),
  thickness: numberField('mm', 6, { usual: [3, 35], when: bySizes }),
  area: optionalNumber('mm2', { usual: [100, 17000], when: bySizes }),
  sigmaAllow: numberField('MPa', 200, { usual: [80, 500] }),
  frontWeld: flagField(true),
  ...processFieldsBeside('tauAllow'),
  electrode: { ...electrodeField, replacedBy: [['tauAllow']] },
  tauAllow: optionalNumber('MPa', { usual: [50, 300] }),
  beta: optionalNumber('', { max: 1.2, usual: [0.7, 1.1] }),
  byCentroid: flagField(false, { advanced: true, when: { section: ['catalog'] } }),
} satisfies Fields;

export type AngleJoint = Given<typeof angleFields>;

export function validateAngle({ width, thickness }: AngleJoint): Partial<Record<string, Message>> | undefined {
  return thickness < width ? undefined : { thickness: say('weld-angle:problems.tooThick') };
}

export const anglePresets = classPresets(
  { lesson: 3, task: 1 },
  'weld-angle:presets.example',
  ['90x6', '80x6', '75x5', '70x5', '63x4'].map((angle) => ({
    angle,
    sigmaAllow: 200,
    tauAllow: 120,
    beta: 0.8,
    process: 'mechanized',
  })),
);
