import type { Check, Trial } from '../../sheet/entry';
import { iterate, type Revision } from '../../sheet/iterate';
import { Sheet } from '../../sheet/sheet';

/** No size can change a pinned result, so trying other sizes for its sake would never end. */
const RESULTS = [
  'z1Exact',
  'z2Exact',
  'uActual',
  'uError',
  'd1',
  'd2',
  'dw1',
  'dw2',
  'aReference',
  'alphaT',
  'alphaW',
  'invAlphaW',
  'xSum',
  'awCheck',
  'awGap',
  'Ft',
  'sigmaH',
  'sigmaF1',
  'sigmaF2',
  'sigmaHMax',
  'sigmaFMax1',
  'sigmaFMax2',
];

/**
 * Sizes as if the results and the steps `later` were not pinned, then works the chosen plan through with their
 * pins. So a pinned module neither moves the centre distance nor is made up for by it.
 */
export function iterateUnpinned<Plan, Result>(
  sheet: Sheet,
  later: readonly string[],
  first: Plan,
  build: (sheet: Sheet, plan: Plan, rejected: readonly Trial[]) => Result,
  revise: (plan: Plan, result: Result, failed: readonly Check[]) => Revision<Plan> | undefined,
): Result {
  const { entries, pins } = sheet.ledger;
  const names = [...later, ...RESULTS];
  if (!sheet.isPinned(...names)) return iterate(sheet, first, (plan, rejected) => build(sheet, plan, rejected), revise);
  const lifted = new Set(names.map((name) => sheet.idOf(name)));
  const free = new Sheet({ ...sheet.ledger, pins: new Map([...pins].filter(([id]) => !lifted.has(id))) }, sheet.scope);
  const start = entries.length;
  const chosen = iterate(
    free,
    first,
    (plan, rejected) => ({ plan, rejected, result: build(free, plan, rejected) }),
    (plan, { result }, failed) => revise(plan, result, failed),
  );
  entries.length = start;
  return build(sheet, chosen.plan, chosen.rejected);
}
