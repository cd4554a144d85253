import { expect, it } from 'vitest';
import { run } from '../support/run';
import released from './fixtures/version-1.sizes.json';

// The fixture holds what the first release gave, for one drive of each scheme. It is a promise, not a proof of the sizes.
it.each(released)('a project with no textbook keeps its released sizes: $given.scheme', ({ given, sizes }) => {
  const { values } = run('drive', given);
  const printed = (value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value);
  const ids = sizes.match(/[\w.]+(?==)/g);
  expect(ids.map((id) => `${id}=${printed(values[id])}`).join(' ')).toBe(sizes);
});
