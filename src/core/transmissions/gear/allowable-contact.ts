import { loadMoment } from '../../duty/duty';
import type { Quantity } from '../../sheet/entry';
import type { Sheet } from '../../sheet/sheet';
import type { Edition } from './fields';
import { constantOf, type Material, type Materials } from './materials';
import { common, eachGear, type GearLoad, type Pair } from './pair';

export function countCycles(sheet: Sheet, { n1, n2, duty }: GearLoad): Pair<Quantity> {
  common(sheet).heading('cycles');
  return eachGear(sheet, (gear, member) => gear.formula('Nk')`60 * ${member ? n2 : n1} * ${duty.life}`);
}

function enduranceLimit(gear: Sheet, { steel, treatment, HB, HRC }: Material): Quantity {
  const limit = gear.formula('sigmaHlim', 'MPa', { basis: [steel] });
  if (!HRC) return limit`2 * ${HB} + 70`;
  if (treatment === 'nitrided') return limit`1050`;
  return treatment === 'carburised' ? limit`23 * ${HRC}` : limit`17 * ${HRC} + 200`;
}

function lifeFactor(gear: Sheet, material: Material, NHE: Quantity, edition: Edition): Quantity {
  const NHlim = gear.formula('NHlim')`min(30 * ${material.HB}^2.4, 120 * 10^6)`;
  const ZNmax = constantOf(gear, 'ZNmax', material);
  if (NHE.value <= NHlim.value) return gear.formula('ZN')`min(root(6, ${NHlim} / ${NHE}), ${ZNmax})`;
  const ZN = gear.formula('ZN', '', { basis: [NHE, NHlim], note: gear.say(`notes.pastKnee.${edition}`) });
  return edition === 'later' ? ZN`max(root(20, ${NHlim} / ${NHE}), 0.75)` : ZN`1`;
}

function speedFactor(gear: Sheet, { HRC }: Material, v: Quantity): Quantity {
  if (v.value <= 5) return gear.formula('ZV', '', { basis: [v], note: gear.say('notes.slowZV') })`1`;
  return HRC ? gear.formula('ZV')`max(0.925 * ${v}^0.05, 1)` : gear.formula('ZV')`max(0.85 * ${v}^0.1, 1)`;
}

export interface ContactConditions {
  readonly cycles: Pair<Quantity>;
  readonly v: Quantity;
  readonly edition: Edition;
  /** Inclined teeth share the load between a stronger and a weaker surface. */
  readonly isInclined: boolean;
}

export function allowableContact(
  parent: Sheet,
  { duty }: GearLoad,
  { gears }: Materials,
  { cycles, v, edition, isInclined }: ContactConditions,
): { sigmaHAllow: Quantity; ZR: Quantity } {
  const sheet = common(parent);
  sheet.heading('allowableContact');
  const muH = loadMoment(sheet, 'muH', duty, 3);
  const ZR = sheet.choose('ZR', '', 0.95, { range: [0.9, 1], options: [0.9, 0.95, 1], note: sheet.say('notes.ZR') });
  const [first, second] = eachGear(sheet, (gear, member) => {
    const material = gears[member];
    const limit = enduranceLimit(gear, material);
    const SH = constantOf(gear, 'SH', material);
    const ZN = lifeFactor(gear, material, gear.formula('NHE')`${muH} * ${cycles[member]}`, edition);
    const ZV = speedFactor(gear, material, v);
    return gear.formula('sigmaHAllow', 'MPa', { label: 'sigmaHAllowOf' })`${limit} * ${ZN} * ${ZR} * ${ZV} / ${SH}`;
  });
  if (!isInclined) return { ZR, sigmaHAllow: sheet.formula('sigmaHAllow', 'MPa')`min(${first}, ${second})` };
  const weaker = sheet.formula('sigmaHAllowLeast', 'MPa')`min(${first}, ${second})`;
  const average = sheet.formula('sigmaHAllowMean', 'MPa');
  const mean =
    edition === 'later' ? average`sqrt((${first}^2 + ${second}^2) / 2)` : average`0.45 * (${first} + ${second})`;
  const allowed = sheet.formula('sigmaHAllow', 'MPa', { note: sheet.say('notes.pairBounds') });
  const sigmaHAllow =
    mean.value < weaker.value ? allowed`max(${mean}, ${weaker})` : allowed`min(${mean}, 1.25 * ${weaker})`;
  return { ZR, sigmaHAllow };
}
