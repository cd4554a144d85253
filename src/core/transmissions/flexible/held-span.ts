import { isValue, type Check, type Entry, type Trial, type Value } from '../../sheet/entry';
import { iterate, type Revision } from '../../sheet/iterate';
import { say } from '../../sheet/message';
import { Sheet } from '../../sheet/sheet';

/** The sizing of a belt or a chain, which can be worked on any sheet. */
export interface SpanSizing<Plan, Result> {
  /** The steps whose pins hold the length or the centre distance. */
  readonly heldBy: readonly string[];
  readonly first: Plan;
  build(sheet: Sheet, plan: Plan, rejected: readonly Trial[]): Result;
  revise(sheet: Sheet, plan: Plan, result: Result, failed: readonly Check[]): Revision<Plan> | undefined;
  /** The columns of a dropped trial. */
  valuesOf(result: Result): readonly Value[];
  /** What else to try, given the plan and the result with the span free; the nearest to them first. */
  others(plan: Plan, result: Result): Plan[];
  /** What a sound result leaves to be desired: from 1 on it starts a search, and 0 ends one. */
  flawOf?(sheet: Sheet, result: Result): number;
}

interface Draft<Plan, Result> {
  readonly plan: Plan;
  readonly rejected: readonly Trial[];
  readonly result: Result;
  readonly isSound: boolean;
}

function isFault(entry: Entry): boolean {
  return entry.kind === 'check' ? entry.verdict === 'fail' : isValue(entry) && entry.state === 'problem';
}

/**
 * Sizing cures by growing, which a pinned length or centre distance may leave no room for. Then the other sizes are
 * tried; if none fits, the sizes of the free span stay, so that the check that fails is the pin's own.
 */
export function sizeWithinSpan<Plan, Result>(sheet: Sheet, sizing: SpanSizing<Plan, Result>): Result {
  const { heldBy, first, build, revise, flawOf } = sizing;
  const work = (view: Sheet, start: Plan, isRevised: boolean): Omit<Draft<Plan, Result>, 'isSound'> =>
    iterate(
      view,
      start,
      (plan, rejected) => ({ plan, rejected, result: build(view, plan, rejected) }),
      (plan, { result }, failed) => (isRevised ? revise(view, plan, result, failed) : undefined),
    );
  if (!sheet.isPinned(...heldBy)) return work(sheet, first, true).result;

  const draft = (start: Plan, isRevised: boolean, pins = sheet.ledger.pins): Draft<Plan, Result> => {
    const entries: Entry[] = [];
    const worked = work(new Sheet({ ...sheet.ledger, entries, pins }, sheet.scope), start, isRevised);
    return { ...worked, isSound: !entries.some(isFault) };
  };
  const flaw = ({ isSound, result }: Draft<Plan, Result>): number =>
    isSound ? (flawOf?.(sheet, result) ?? 0) : Infinity;
  let best = draft(first, true);
  if (flaw(best) < 1) return build(sheet, best.plan, best.rejected);

  const held = heldBy.map((name) => sheet.idOf(name));
  const free = draft(first, true, new Map([...sheet.ledger.pins].filter(([id]) => !held.includes(id))));
  const misfit = { values: sizing.valuesOf(free.result), failed: [], reason: say('flexible:reasons.span') };
  for (const plan of sizing.others(free.plan, free.result)) {
    const tried = draft(plan, false);
    if (flaw(tried) < flaw(best)) best = { ...tried, rejected: [misfit] };
    if (flaw(best) === 0) break;
  }
  if (best.isSound) return build(sheet, best.plan, best.rejected);
  if (free.isSound) sheet.within({ namespace: 'flexible' }).remark('nothingFits', undefined, 'warning');
  return build(sheet, free.plan, free.rejected);
}
