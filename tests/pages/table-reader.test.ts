import { afterEach, expect, it, vi } from 'vitest';
import { startReading } from '../../src/pages/class/reader';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('gives up a file that stalls the reader, but not a reader that is slow to load', () => {
  const worker = { postMessage: vi.fn(), terminate: vi.fn() };
  vi.useFakeTimers();
  vi.stubGlobal('Worker', function () {
    return worker;
  });
  const onRead = vi.fn();
  const stop = startReading('a', onRead);
  vi.advanceTimersByTime(60_000);
  expect(onRead).not.toHaveBeenCalled();
  worker.onmessage({ data: 'ready' });
  vi.advanceTimersByTime(20_000);
  expect(onRead.mock.lastCall[0].problem.key).toBe('class:refusals.tooSlow');
  stop();
  expect(worker.terminate).toHaveBeenCalled();
});
