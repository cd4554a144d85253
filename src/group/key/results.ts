import type { Calculation, Inputs } from '../../core/calculate';
import type { Caption } from '../caption';
import type { Base } from '../inputs';
import type { Variant } from '../variants';
import { calculationOf, type Job } from './solve';

export interface Result extends Caption {
  readonly isHeadline: boolean;
}

/** Enough to get past a few variants that stop halfway. */
const SAMPLES = 4;

export function jobOf(base: Base, { given, pins }: Inputs, results: readonly string[]): Job {
  return { calculator: base.calculator.id, language: base.voices[0].wording.language, given, pins, results };
}

/** The steps that a key can show: those of the first variant that is worked to the end, or else of the project. */
export function resultsOf(base: Base, variants: readonly Variant[]): Result[] {
  const { wording } = base.voices[0];
  let sample: Calculation | undefined;
  for (const inputs of [...variants.filter(({ faults }) => !faults.length).slice(0, SAMPLES), base]) {
    const calculation = calculationOf(jobOf(base, inputs, []));
    if ((calculation?.values.size ?? 0) >= (sample?.values.size ?? 0)) sample = calculation;
    if (calculation?.values.size && !calculation.stepProblems.length) break;
  }
  if (!sample) return [];
  const { pages, entries, values } = sample;
  const headlines = new Set(
    entries.flatMap((entry) => (entry.kind === 'headline' ? entry.values.map(({ id }) => id) : [])),
  );
  return pages.flatMap((page) =>
    [...values.values()]
      .filter((step) => step.page === page.id)
      .map((step) => ({
        id: step.id,
        place: pages.length > 1 ? wording.text(page.title) : '',
        name: wording.name(step),
        symbol: wording.symbol(step),
        unit: step.kind === 'quantity' ? step.unit : '',
        isHeadline: headlines.has(step.id),
      })),
  );
}

export function chosenResults(all: readonly Result[], ids: readonly string[] | undefined): Result[] {
  return all.filter(({ id, isHeadline }) => ids?.includes(id) ?? isHeadline);
}
