import { useEffect, useMemo, useRef, useState } from 'react';
import type { Job, Outcome } from '../../group/key/solve';
import { startSolver } from './solver';

/** The table is redrawn no more often than this. */
const REDRAW_MS = 400;

type Halt = 'cancelled' | 'failed';

export interface Outcomes {
  /** In the order of the jobs. */
  readonly outcomes: readonly (Outcome | undefined)[];
  readonly halt?: Halt;
  cancel(): void;
  resume(): void;
}

/** Solves in a worker whatever is not solved yet, so that mending one cell costs one variant. */
export function useOutcomes(jobs: readonly (Job | undefined)[]): Outcomes {
  const keys = useMemo(() => jobs.map((job) => JSON.stringify(job ?? null)), [jobs]);
  const solved = useRef(new Map<string, Outcome>());
  const [shown, setShown] = useState<ReadonlyMap<string, Outcome>>(new Map());
  const [halt, setHalt] = useState<Halt>();
  useEffect(() => {
    if (halt) return undefined;
    const known = solved.current;
    const wanted = new Set(keys);
    for (const key of known.keys()) if (!wanted.has(key)) known.delete(key);
    const solver = startSolver();
    const show = (): void => setShown(new Map(known));
    const timer = setInterval(show, REDRAW_MS);
    const stop = (): void => {
      solver.stop();
      clearInterval(timer);
    };
    const run = async (): Promise<void> => {
      for (const [index, key] of keys.entries()) {
        const job = jobs[index];
        if (job && !known.has(key)) known.set(key, await solver.solve(job));
      }
    };
    void run()
      .then(show, () => setHalt('failed'))
      .finally(stop);
    return stop;
  }, [jobs, keys, halt]);
  const outcomes = useMemo(() => keys.map((key) => shown.get(key)), [keys, shown]);
  return { outcomes, halt, cancel: () => setHalt('cancelled'), resume: () => setHalt(undefined) };
}
