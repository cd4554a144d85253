import { normalSizes } from '../../catalog/normal-sizes';
import { recordDuty } from '../../duty/duty';
import type { dutyFields } from '../../duty/fields';
import { validateLife } from '../../duty/life';
import { numberField, optionalNumber, type Fields, type Given, type NumberField } from '../../input/field';
import type { Quantity } from '../../sheet/entry';
import type { Message } from '../../sheet/message';
import type { Sheet } from '../../sheet/sheet';
import { evaluate, term } from '../../sheet/term';
import type { Seat } from '../stage';
import { validateMaterials } from './fields';
import { hubLengthFor } from './hub';
import { common, type GearLoad } from './pair';
import { sizeRow } from './sizes';

type LoadFields = Record<'T1' | 'n1' | 'u', NumberField<number>>;

/** The load of a pair that is calculated without a drive. */
export function loadFields(T1: number, n1: number, u: number, mostU: number): LoadFields {
  return {
    T1: numberField('Nm', T1, { label: 'gear:steps.T1', usual: [1, 10000] }),
    n1: numberField('rpm', n1, { label: 'gear:steps.n1', usual: [5, 3000] }),
    u: numberField('', u, { label: 'gear:steps.u', min: 1, max: mostU }),
  };
}

export const seatFields = {
  bore: optionalNumber('mm', { label: 'gear:steps.bore', advanced: true, usual: [10, 300] }),
} satisfies Fields;

export function validatePair(
  given: Parameters<typeof validateMaterials>[0] & Given<typeof dutyFields>,
): Partial<Record<string, Message>> {
  return { ...validateLife(given), ...validateMaterials(given) };
}

export function recordLoad(parent: Sheet, given: Given<LoadFields & typeof dutyFields>): GearLoad {
  const sheet = common(parent);
  sheet.heading('given');
  const T1 = sheet.given('T1', 'Nm', given.T1);
  const n1 = sheet.given('n1', 'rpm', given.n1);
  const u = sheet.given('u', '', given.u);
  const duty = recordDuty(sheet, given);
  return { T1, n1, u, duty, n2: sheet.formula('n2', 'rpm')`${n1} / ${u}` };
}

/** Only a bore of the user's own can be too thin for the torque: a pinned one fails, and a given one is warned of. */
function checkBore(sheet: Sheet, { T1, u }: GearLoad, bore: Quantity): void {
  const least = term`4 * cbrt(${T1} * ${u})`;
  if (!(bore.value < evaluate(least))) return;
  const boreLeast = sheet.formula('boreLeast', 'mm', {
    note: sheet.say('notes.boreLeast'),
    geometry: 'least',
  })`${least}`;
  if (sheet.isPinned('bore', 'boreMin')) sheet.check('thinBore', bore, '>=', boreLeast, { levers: [bore] });
  else sheet.remark('thinBore', { bore, least: boreLeast }, 'warning');
}

/** Heads the wheel's construction and gives it a seat, which in a drive comes from the shaft. */
export function recordSeat(parent: Sheet, load: GearLoad, width: Quantity, given: number | undefined): Seat {
  const sheet = common(parent);
  const { T1, u } = load;
  sheet.heading('seat');
  const estimate = (): Quantity => {
    const least = sheet.formula('boreMin', 'mm', { note: sheet.say('notes.boreEstimate') })`7 * cbrt(${T1} * ${u})`;
    return sheet.roundUp('bore', least, sizeRow(sheet, least.value, normalSizes));
  };
  const bore = given ? sheet.given('bore', 'mm', given) : estimate();
  checkBore(sheet, load, bore);
  const factor = sheet.choose('hubLengthFactor', '', 1.2, { range: [0.8, 1.5], note: sheet.say('notes.hubLength') });
  return { bore, hubLength: hubLengthFor(sheet, term`max(${factor} * ${bore}, ${width})`, width) };
}
