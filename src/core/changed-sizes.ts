import type { Calculation } from './calculate';
import type { Value } from './sheet/entry';

export interface ChangedSize {
  readonly before: Value;
  readonly after: Value;
}

/** What a designer has settled and a drawing shows: a part from a catalog, a chosen length, a number of teeth or belts. */
function isSettled(step: Value): boolean {
  if (step.kind === 'selection') return step.catalog !== undefined;
  const isChosen = step.origin.kind === 'rounding' || step.origin.kind === 'choice';
  return isChosen && (step.unit === 'mm' || (step.origin.kind === 'rounding' && step.unit === ''));
}

/** The sizes and headline figures in which two calculations of one design differ, in the sheet's order. */
export function changedSizes(old: Calculation, next: Calculation): ChangedSize[] {
  const headlined = new Set(next.entries.flatMap((entry) => (entry.kind === 'headline' ? entry.values : [])));
  return [...next.values.values()].flatMap((after) => {
    const before = old.values.get(after.id);
    const counts = before && (isSettled(before) || isSettled(after) || headlined.has(after));
    return counts && !Object.is(before.value, after.value) ? { before, after } : [];
  });
}
