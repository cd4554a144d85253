import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Group } from '../../group/group';
import type { Base } from '../../group/inputs';
import { chosenResults, jobOf, resultsOf, type Result } from '../../group/key/results';
import type { Key } from '../../group/key/rows';
import { pinsOf, schemeOf, sharedInputs } from '../../group/key/shared';
import { usedInputs, variantsOf } from '../../group/variants';
import { useOutcomes, type Outcomes } from './use-outcomes';

interface KeyState extends Omit<Outcomes, 'outcomes'> {
  readonly answers: Key;
  readonly all: readonly Result[];
  readonly chosen: readonly Result[];
  readonly pins: Key['shared'];
}

export function useKey(base: Base, group: Group, title: string): KeyState {
  const { t } = useTranslation('class');
  const { sheets, sheet, layout, columns, meanings, results } = group;
  // Typing a title must not read the table again.
  const read = useMemo(() => {
    const table = { sheets, sheet, layout, columns, meanings };
    const [variants, inputs] = [variantsOf(base, table), usedInputs(base, table)];
    const all = resultsOf(base, variants);
    const pins = pinsOf(base, inputs, all);
    const pinned = pins.map(([name, value]) => [name, t('shared.pinned', { value })] as const);
    return {
      variants,
      inputs,
      all,
      pins,
      shared: [...schemeOf(base), ...sharedInputs(base, inputs, variants), ...pinned],
    };
  }, [base, sheets, sheet, layout, columns, meanings, t]);
  const { variants, inputs, all, pins, shared } = read;
  const chosen = useMemo(() => chosenResults(all, results), [all, results]);
  const jobs = useMemo(() => {
    const ids = chosen.map(({ id }) => id);
    return variants.map((variant) => (variant.faults.length ? undefined : jobOf(base, variant, ids)));
  }, [base, variants, chosen]);
  const { outcomes, ...run } = useOutcomes(jobs);
  const rows = useMemo(
    () => variants.map((variant, index) => ({ variant, outcome: outcomes[index] })),
    [variants, outcomes],
  );
  return { ...run, all, chosen, pins, answers: { title, inputs, results: chosen, rows, shared } };
}
