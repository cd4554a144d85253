import { beltSections } from '../../catalog/belts';
import type { Check, Quantity, Value } from '../../sheet/entry';
import type { Revision } from '../../sheet/iterate';
import { nextSize } from '../../sheet/read-table';
import type { Sheet } from '../../sheet/sheet';
import { LENGTH_SLACK } from '../belt/layout';
import { fastestPulley } from '../belt/pulleys';
import { allPulleys, mainPulleys } from '../belt/tables';
import { MOST_BELTS, type BeltCount } from './count';
import { USUAL_SPEED, type Geometry, type SizePlan } from './geometry';

export type VBeltTrial = Geometry & BeltCount;

export interface VBeltPlan extends SizePlan {
  /** The sound trial with the fewest belts so far. */
  readonly best?: { readonly plan: SizePlan; readonly belts: number };
  readonly isLast?: boolean;
}

/** More belts than this share the load badly, so a larger pulley or section is tried first. */
function handyBelts(sheet: Sheet, { section, z }: VBeltTrial): number {
  if (sheet.conventions.beltPulleys === 'least') return 6;
  if (z.pinned) return z.value;
  return section.value === 'Z' || section.value === 'A' ? 4 : 5;
}

export function trialValues({ section, d1, d2, L, v, z }: VBeltTrial): Value[] {
  return [section, d1, d2, L, v, z];
}

/** How far a pinned centre distance may lie from the one that its belt gives. */
export function distanceSlack({ L }: VBeltTrial): number {
  return Math.max(1, (LENGTH_SLACK * L.value) / 2);
}

/** A belt that misses a pinned centre distance is worse than any number of belts over the handy one. */
export function flawOfBelts(sheet: Sheet, trial: VBeltTrial): number {
  const { a, z } = trial;
  if (Math.abs(a.value - a.computed) > distanceSlack(trial)) return 1;
  return Math.max(0, z.value - handyBelts(sheet, trial)) / (MOST_BELTS + 1);
}

/** Every section with each of its pulleys, from the section of `trial` outwards. A pinned P0 is of one pulley. */
export function otherBelts(sheet: Sheet, { isFast }: VBeltPlan, { section }: VBeltTrial): VBeltPlan[] {
  if (!section.row || sheet.isPinned('P0')) return [];
  const { rows } = beltSections;
  const own = rows.indexOf(section.row);
  return rows
    .filter((row) => !section.pinned || row === section.row)
    .toSorted((a, b) => Math.abs(rows.indexOf(a) - own) - Math.abs(rows.indexOf(b) - own))
    .flatMap((row) =>
      allPulleys.values
        .filter((size) => size >= row.leastPulley && size <= row.rated.pulley)
        .map((leastPulley) => ({ section: row.name, leastPulley, isFast })),
    );
}

/** Pinned pulleys that do not suit the section take the largest one that will bend round them. */
function sectionForPulleys({ section, d1, L }: VBeltTrial, n1: Quantity): SizePlan | undefined {
  const best = beltSections.rows.findLast(
    ({ leastPulley, rated: { rpm, lengths } }) =>
      leastPulley <= d1.value && n1.value <= rpm && (!L.pinned || (L.value >= lengths[0] && L.value <= lengths[1])),
  );
  return best && best !== section.row && !section.pinned ? { section: best.name } : undefined;
}

function largerPulley({ section, d1, vAllow }: VBeltTrial, n1: Quantity): SizePlan | undefined {
  const leastPulley = nextSize(d1.value, mainPulleys);
  const most = Math.min(section.row?.rated.pulley ?? 0, fastestPulley(vAllow, n1));
  return leastPulley && leastPulley <= most ? { section: section.row?.name, leastPulley } : undefined;
}

function largerSection({ section, vAllow }: VBeltTrial, n1: Quantity): SizePlan | undefined {
  const next = section.row && beltSections.rows[beltSections.rows.indexOf(section.row) + 1];
  const fits = next && n1.value <= next.rated.rpm && next.leastPulley <= fastestPulley(vAllow, n1);
  return fits ? { section: next.name, leastPulley: undefined } : undefined;
}

/** Steps up the pulley, the section and, at need, the speed; when none gives few belts, returns to the best trial. */
export function reviseVBelt(
  sheet: Sheet,
  n1: Quantity,
  plan: VBeltPlan,
  trial: VBeltTrial,
  failed: readonly Check[],
): Revision<VBeltPlan> | undefined {
  const { section, d1, d2, z, vAllow } = trial;
  const isBalanced = sheet.conventions.beltPulleys === 'balanced';
  if (plan.isLast || !section.row || sheet.isPinned('P0') || (z.pinned && !isBalanced)) return undefined;
  const values = trialValues(trial);
  const belts = z.computed;
  const isRated = !Number.isNaN(belts);
  const isSound = isRated && failed.every((check) => check === trial.check || (z.pinned && check === trial.traction));
  const most = handyBelts(sheet, trial);
  if (isSound && belts <= most) return undefined;
  const reason = !isRated
    ? sheet.say('reasons.notRated')
    : failed.length
      ? undefined
      : sheet.say('reasons.manyBelts', { most });
  if (d1.pinned || d2.pinned) {
    const isMisfit = isBalanced || !isRated || belts > MOST_BELTS || d1.value < section.row.leastPulley;
    const change = isMisfit ? sectionForPulleys(trial, n1) : undefined;
    return change && { plan: { ...change, isLast: true }, values, reason };
  }
  // A short belt or an empty cell is cured by size; a step that fails for another cause is not.
  const isShort = [trial.a, ...trial.a.basis].some(({ state }) => state === 'problem');
  if (!isRated && !isShort && trial.P0.state !== 'problem') return undefined;

  const isBest = isSound && belts < (plan.best?.belts ?? Infinity);
  const best = isBest ? { plan, belts } : plan.best;
  const mayRunFaster = vAllow.value === USUAL_SPEED && !vAllow.pinned && !(best && best.belts <= MOST_BELTS);
  const isHeldBySpeed = fastestPulley(vAllow, n1) < section.row.rated.pulley;
  const change =
    (isRated ? largerPulley(trial, n1) : undefined) ??
    (section.pinned ? undefined : largerSection(trial, n1)) ??
    (mayRunFaster && isHeldBySpeed ? { isFast: true, leastPulley: nextSize(d1.value, 1) } : undefined);
  const next = change ? { ...plan, ...change, best } : best && !isBest ? { ...best.plan, isLast: true } : undefined;
  return next && { plan: next, values, reason };
}
