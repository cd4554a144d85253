import { say } from '../../core/sheet/message';
import { limits } from '../../group/limits';
import type { TableReading } from '../../group/table/read-table';

/**
 * In a worker the library loads only when it is needed, and a file that stalls it can be given up. Returns the way to
 * stop.
 */
export function startReading(source: string | Uint8Array, onRead: (reading: TableReading) => void): () => void {
  const worker = new Worker(new URL('./reader-worker.ts', import.meta.url), { type: 'module' });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const giveUp = (): void => onRead({ problem: say('class:refusals.tooSlow', { most: limits.seconds }) });
  worker.onerror = () => onRead({ problem: say('class:refusals.notStarted') });
  worker.onmessage = ({ data }: MessageEvent<TableReading | 'ready'>) => {
    if (data !== 'ready') return onRead(data);
    timer = setTimeout(giveUp, 1000 * limits.seconds);
    worker.postMessage(source);
  };
  return () => {
    clearTimeout(timer);
    worker.onmessage = null;
    worker.terminate();
  };
}
