import { bearingEditions } from '../catalog/bearings';
import { airEditions } from '../catalog/motors';
import { flagField, numberField, optionField, type Field, type Fields, type Form, type Given } from '../input/field';
import { hubJointFields } from '../joints/hub';
import { say } from '../sheet/message';

function folded<Set extends Fields>(fields: Set): Set {
  const entries = Object.entries(fields).map(([name, field]): [string, Field] => [name, { ...field, advanced: true }]);
  return Object.fromEntries(entries) as Set;
}

const kinematicFields = folded({
  bearingLosses: optionField(['included', 'separate'], 'included'),
  standardRatios: flagField(false),
  airEdition: optionField(airEditions, 'textbook'),
  speedTolerance: numberField('%', 4, { max: 20 }),
});

const partFields = folded({
  bearingEdition: optionField(bearingEditions, bearingEditions[0]),
  ...hubJointFields,
});

/** The conventions that differ between departments: those of the kinematics alone, and all of them. */
export const kinematicSettingsForm = {
  prefix: '',
  namespace: 'drive',
  title: say('drive:forms.settings'),
  fields: kinematicFields,
} satisfies Form;

export const settingsForm = { ...kinematicSettingsForm, fields: { ...kinematicFields, ...partFields } } satisfies Form;

export type KinematicSettings = Given<typeof kinematicFields>;
export type Settings = Given<typeof settingsForm.fields>;
