import { afterEach, expect, it, vi } from 'vitest';
import { needReader, runs } from './support/readers';

afterEach(() => vi.unstubAllEnvs());

it('tells a program that works from one that is missing or fails', () => {
  expect(runs(process.execPath, '-e', '0')).toBe(true);
  expect(runs(process.execPath, '-e', 'process.exit(1)')).toBe(false);
  expect(runs('privod-no-such-reader')).toBe(false);
});

it('fails in CI for a missing reader, and skips elsewhere', () => {
  const skip = vi.fn();
  vi.stubEnv('CI', 'true');
  needReader(true, 'librecad', skip);
  expect(() => needReader(false, 'librecad', skip)).toThrow('librecad');
  expect(skip).not.toHaveBeenCalled();
  vi.stubEnv('CI', '');
  needReader(false, 'librecad', skip);
  expect(skip).toHaveBeenCalledWith(true, expect.stringContaining('librecad'));
});
