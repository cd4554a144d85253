import { describe, expect, it } from 'vitest';
import { audit } from '../../support/audit';
import { byDepth } from '../../support/depth';
import { expectValues, remarkIds, run } from '../../support/run';
import { ordinaryAssignments } from '../drive/assignments';

const textbook = 'dunaev';
const CASTINGS = ['BrO10F1-chill', 'BrO10F1-sand'];

function growth(id, given, prefix = '') {
  const awOf = (more) => run(id, { ...given, ...more, textbook }).values[`${prefix}aw`];
  return awOf({}) / Math.min(...CASTINGS.map((name) => awOf({ [`${prefix}wheelMaterial`]: name })));
}

describe('a compact worm gear', () => {
  // vs0 = 0.45e-3·1440·∛600 = 5.47, so Cv = 0.917; KHL = (10/43.2)^(1/8) = 0.8329.
  // BrO5C5S5: [σ]H = 137.5, m' = 8.28 → 10. BrO10F1: [σ]H = 168.5, m' = 7.23 → 8. aw = 25·m.
  const load = { T2: 600, n2: 72, u: 20, textbook };

  it('takes BrO10F1 where the cheaper bronze needs the next module, and says so', () => {
    const result = run('worm-gear', load);
    expect([result.values.wheelMaterial, result.values.aw]).toEqual(['BrO10F1-chill', 200]);
    expect(result.trials[0].values.map(({ value }) => value)).toEqual(['BrO5C5S5-chill', 250]);
    expect(remarkIds(result)).toContain('tinForSize');
    expect(audit(result.calculation)).toEqual([]);
  });

  it.each([{ wheelMaterial: 'BrO5C5S5-chill' }, { wormBronze: 'cheapest' }])('leaves the choice of %o', (wish) => {
    const { values } = run('worm-gear', { ...load, ...wish });
    expect([values.wheelMaterial, values.m]).toEqual(['BrO5C5S5-chill', 10]);
  });

  it('keeps its material when a size is pinned', () => {
    const { values, notPassed } = run('worm-gear', load, { m: 8, aw: 200 });
    expect([values.wheelMaterial, ...notPassed]).toEqual(['BrO10F1-chill']);
  });

  it('keeps a tin-free bronze that is no larger', () => {
    const result = run('worm-gear', { T2: 1000, n2: 30, u: 20, textbook });
    expect([result.values.wheelMaterial, result.values.aw]).toEqual(['BrA9Zh3L-chill', 200]);
    expect(remarkIds(result)).toContain('compactEnough');
  });

  it('goes from iron to tin-free bronze, not to tin', () => {
    // vs0 = 1.8: iron allows 112 MPa and needs m' = 10.6; the bronze allows 255 MPa.
    expect(run('worm-gear', { T2: 1000, n2: 20, u: 20, textbook }).values.wheelMaterial).toBe('BrA9Zh3L-chill');
  });

  it('is never over 12 % larger than in BrO10F1, alone', () => {
    const loads = [300, 950, 1440, 2880].flatMap((n1) =>
      [10, 20, 31.5, 63].flatMap((u) => [80, 250, 500].map((T2) => ({ T2, n2: n1 / u, u, fitClosely: T2 === 250 }))),
    );
    expect(loads.filter((given) => !(growth('worm-gear', given) <= 1.12))).toEqual([]);
  });

  it('nor in a drive', () => {
    const drives = ordinaryAssignments(byDepth(120, 1500)).filter(({ scheme }) => scheme.includes('worm'));
    expect(drives.filter((given) => !(growth('drive', given, 'worm1.') <= 1.12))).toEqual([]);
  });
});

describe('a worm gear of whole sizes', () => {
  it('shifts its wheel to a standard centre distance', () => {
    // m = 8, q = 10 and 41 teeth stand 204 mm apart; b2 = 0.75·96 = 72; daM2 = 336 + 12.
    const { values } = run('worm-gear', { T2: 1000, n2: 30, u: 20.5, textbook });
    expectValues(values, { aw: 200, x: -0.5, b2: 71, daM2: 348, rimStep: 14 });
  });

  it('does not shift down at the cost of strength', () => {
    const { values } = run('worm-gear', { T2: 1000, n2: 30, u: 20.5, textbook }, { mMin: 7.9 });
    expectValues(values, { aw: 210, x: 0.75 });
  });
});
