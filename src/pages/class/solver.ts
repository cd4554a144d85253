import type { Outcome, Solve } from '../../group/key/solve';

interface Solver {
  /** One job at a time. */
  readonly solve: Solve;
  /** The job in hand is dropped, and its promise never settles. */
  stop(): void;
}

export function startSolver(): Solver {
  const worker = new Worker(new URL('./solver-worker.ts', import.meta.url), { type: 'module' });
  return {
    solve: (job) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<Outcome>) => resolve(data);
        worker.onerror = (event) => reject(new Error(event.message));
        worker.postMessage(job);
      }),
    stop() {
      worker.onmessage = null;
      worker.terminate();
    },
  };
}
