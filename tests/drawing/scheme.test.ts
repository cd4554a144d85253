import { expect, it } from 'vitest';
import scheme from '../../src/drawing/figures/drive-scheme';
import { run } from '../support/run';

it.each([false, true])('the scheme sets two stages in the order of the layout, coaxial: %s', (coaxial) => {
  const { values, calculation } = run('drive', { coaxial });
  const shapes = scheme.paint(calculation.entries.find((entry) => entry.figure?.id === scheme.id).data);
  const [fast, slow] = ['helical1', 'helical2'].map((page) => shapes.find((shape) => shape.page === page).points[0][0]);
  expect(Math.sign(slow - fast)).toBe(Math.sign(values['shaft2.x2'] - values['shaft2.x1']));
});
