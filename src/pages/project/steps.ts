import { verdictOf, type Calculation } from '../../core/calculate';
import type { Page } from '../../core/calculator';
import type { Check, Entry, Figure, Value, Verdict } from '../../core/sheet/entry';
import { say } from '../../core/sheet/message';
import type { Wording } from '../../text/wording';

export const summaryPage: Page = { id: 'summary', title: say('app:summary.title'), forms: [] };

/** A calculation of several pages ends in a summary. */
export function stepsOf(pages: readonly Page[]): readonly Page[] {
  return pages.length > 1 ? [...pages, summaryPage] : pages;
}

function worstOf(verdicts: readonly Verdict[]): Verdict {
  return (['fail', 'not-computed'] as const).find((verdict) => verdicts.includes(verdict)) ?? 'pass';
}

export function verdictOfStep(calculation: Calculation, page: Page): Verdict {
  if (page !== summaryPage) return verdictOf(calculation, page.id);
  return worstOf(calculation.pages.map(({ id }) => verdictOf(calculation, id)));
}

export function asideFigures(entries: readonly Entry[]): Figure[] {
  return entries.filter((entry) => entry.kind === 'figure').filter(({ place }) => place === 'aside');
}

/** An entry's name after those of its page and its part, for a link from afar. */
export function placedName(entry: Value | Check, pages: readonly Page[], wording: Wording): string {
  const page = pages.length > 1 ? pages.find(({ id }) => id === entry.page) : undefined;
  const places = [page?.title, entry.subject].filter((place) => place !== undefined);
  return [...places.map((place) => wording.text(place)), wording.name(entry)].join(' — ');
}
