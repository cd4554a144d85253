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

describe('a worm gear of the usual proportions', () => {
  const stage = (given) => {
    const { values, notPassed, calculation } = run('drive', { ...given, textbook });
    expect([...notPassed, ...audit(calculation)]).toEqual([]);
    return (name) => values[`worm1.${name}`];
  };
  const spectrum = [
    { torque: 1, time: 0.3 },
    { torque: 0.7, time: 0.4 },
    { torque: 0.3, time: 0.3 },
  ];
  const sprocket = (pull, speed, sprocketPitch, sprocketTeeth) => ({ pull, speed, sprocketPitch, sprocketTeeth });

  it.each([
    { scheme: ['coupling', 'worm', 'coupling'], pull: 3000, speed: 0.7, drumDiameter: 300, life: 12000, spectrum },
    { scheme: ['coupling', 'worm', 'chain'], ...sprocket(7500, 0.3, 125, 8), life: 20000 },
    { scheme: ['coupling', 'worm', 'helical', 'coupling'], ...sprocket(10000, 0.2, 100, 10), life: 25000 },
  ])('has q near a quarter of z2 and uses its strength in $scheme', (given) => {
    const of = stage(given);
    expect(Math.abs(of('q') / of('z2') - 0.26)).toBeLessThan(0.06);
    expect(of('sigmaH') / of('sigmaHAllow')).toBeGreaterThan(0.8);
    expect(of('b2')).toBeLessThanOrEqual(0.355 * of('aw'));
  });

  it('has a small shift, and a rim within its limit whose tooth spaces reach its faces', () => {
    for (const u of [8, 12.5, 17, 24, 30, 37, 53, 80]) {
      for (const T2 of [60, 170, 420, 900]) {
        const { x, b2, da1, aw, daM2, m, z1 } = run('worm-gear', { T2, n2: 950 / u, u, textbook }).values;
        expect(Math.abs(x)).toBeLessThanOrEqual(0.75);
        expect(b2).toBeLessThanOrEqual((z1 === 4 ? 0.67 : 0.75) * da1 + 1e-9);
        // The bottom of a space, where it meets a face, lies inside the outer cylinder.
        expect(aw - Math.sqrt((da1 / 2 + 0.2 * m) ** 2 - (b2 / 2) ** 2)).toBeLessThanOrEqual(daM2 / 2);
      }
    }
  });
});

describe('a seat of a worm gear', () => {
  // At 863.4 N·m a Ø20 shaft has 540 MPa of torsion, and a Ø50 one 35 MPa.
  it.each([
    [{ bore: 20 }, ['boreTorque']],
    [{ boreMin: 20 }, ['boreTorque']],
    [{ wormShaft: 8 }, ['wormShaftTorque']],
    [{ bore: 50 }, []],
  ])('pinned as %o fails %o', (pins, failed) => {
    expect(run('worm-gear', {}, pins).notPassed).toEqual(failed);
  });

  it('given too thin gets a warning', () => {
    const thin = run('worm-gear', { bore: 20 });
    expect(remarkIds(thin)).toContain('thinSeat');
    expect(audit(thin.calculation)).toEqual([]);
    expect(remarkIds(run('worm-gear', { bore: 50 }))).not.toContain('thinSeat');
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
