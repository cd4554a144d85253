import type { Quantity } from '../../sheet/entry';
import type { Sheet } from '../../sheet/sheet';
import type { Operand } from '../../sheet/term';
import { common, type Member, type Pair } from '../gear/pair';
import type { WantedTeeth } from '../gear/teeth';

/** The usual numbers of a pinion's teeth, most wanted first. */
const PINION_TEETH = [25, 24, 23, 22, 21, 20, 19, 18];

/** The outer pitch diameters that are pinned. */
export type Held = Pair<Quantity | undefined>;

export function ofCone(sheet: Sheet, member: Member): Sheet {
  const of = common(sheet).say(member ? 'ofWheel' : 'ofPinion');
  return sheet.within({ namespace: 'bevel' }).indexed(member + 1, { of });
}

/** Writes the pinned diameters ahead of the module, which follows from them. */
export function holdDiameters(sheet: Sheet, usual: Pair<Operand>): Held {
  const hold = (i: Member): Quantity | undefined =>
    sheet.isPinned(`de${i + 1}`) ? ofCone(sheet, i).formula('de', 'mm')`${usual[i]}` : undefined;
  return [hold(0), hold(1)];
}

export function moduleOfHeld(parent: Sheet, held: Held, z: Pair<Quantity>): Quantity | undefined {
  const sheet = parent.within({ namespace: 'bevel' });
  const i = held[1] ? 1 : 0;
  const de = held[i];
  return de && sheet.formula('me', 'mm', { note: sheet.say('notes.anyModule') })`${de} / ${z[i]}`;
}

/** The teeth that a pinned diameter leaves no choice of, beside a pinned module or the other diameter. */
export function teethOfHeld(sheet: Sheet): WantedTeeth {
  const [de1, de2, me] = ['de1', 'de2', 'me'].map((name) => sheet.pinnedNumber(name, 'mm'));
  if (me) return [de1 && Math.round(de1 / me), de2 && Math.round(de2 / me)];
  if (!de1 || !de2) return [undefined, undefined];
  const miss = (teeth: number): number => Math.abs((teeth * de2) / de1 - Math.round((teeth * de2) / de1));
  const z2 = sheet.pinnedNumber('z2', '');
  const nearest = PINION_TEETH.reduce((best, teeth) => (miss(teeth) < miss(best) - 1e-9 ? teeth : best));
  const z1 = sheet.pinnedNumber('z1', '') ?? (z2 ? Math.round((z2 * de1) / de2) : nearest);
  return [z1, Math.round((z1 * de2) / de1)];
}
