import { describe, expect, it } from 'vitest';
import { involuteDiameters, involuteModules, involuteTeeth } from '../../../src/core/catalog/splines-involute';
import { expectValues, problemIds, remarks, run } from '../../support/run';

const light = { T: 500, z: 8, d: 36, D: 40 };

describe('the fits of a spline', () => {
  it.each([
    ['straight-spline', light, false],
    ['straight-spline', { ...light, mobility: 'sliding' }, true],
    ['straight-spline', { ...light, centring: 'inner' }, true],
    ['involute-spline', { D: 50 }, false],
    ['involute-spline', { D: 50, centring: 'outer' }, true],
    ['involute-spline', { T: 200, D: 50, centring: 'outer', mobility: 'sliding' }, false],
  ])('are marked as from memory only beyond the lecture’s examples: %s %j', (id, given, isMarked) => {
    expect(run(id, given).calculation.entries.some((entry) => entry.id === 'recalledFits')).toBe(isMarked);
  });
});

describe('a straight spline', () => {
  it('is checked at a given length, and its length is found otherwise', () => {
    const joint = run('straight-spline', { ...light, length: 50 });
    expectValues(joint.values, { dMean: 38, h: 1.2, sigmaAllow: 80, sigma: 73.099 });
    expect(remarks(joint, 'result')).toEqual(['Соединение D-8×36H11/a11×40H7/js6×7F8/f8 ГОСТ 1139-80']);
    expectValues(run('straight-spline', light).values, { lengthMin: 45.687, length: 48 });
  });

  it('goes to a heavier size until the given length is enough', () => {
    // At 20 mm: 183 MPa for 8×36×40, 97 for 8×36×42 and 44.5 for 10×36×45.
    const joint = run('straight-spline', { T: 500, d: 36, length: 20 });
    expect(joint.values.size).toBe('10×36×45');
    expect(joint.trials).toHaveLength(2);
  });

  it('takes the allowable stress of its duty, or that of the lecture', () => {
    const allowed = (given) => run('straight-spline', given).values.sigmaAllow;
    expect(allowed({ loadCharacter: 'impact' })).toBe(42);
    expect(allowed({ mobility: 'sliding', hardened: true, loadCharacter: 'steady' })).toBe(55);
    expect(allowed({ mobility: 'sliding-loaded', hardened: true })).toBe(10);
    expect(allowed({ allowable: 'lecture' })).toBeCloseTo(55.556, 2);
  });

  it('advises on centring', () => {
    const centring = (given) => run('straight-spline', given).values.centring;
    expect([{}, { hardened: true }, { loadCharacter: 'impact' }].map(centring)).toEqual(['outer', 'inner', 'flanks']);
  });

  it('computes a size outside the standard, but gives it no designation', () => {
    const joint = run('straight-spline', { ...light, D: 41, length: 50 });
    expectValues(joint.values, { h: 1.7 });
    expect(remarks(joint, 'result')).toEqual([]);
    expect(remarks(joint, 'warning')).toHaveLength(1);
  });

  it('names the input that cannot be met', () => {
    expect(problemIds(run('straight-spline', { ...light, D: 30 }))).toEqual(['D']);
    expect(problemIds(run('straight-spline', { d: 37 }))).toEqual(['d']);
    expect(problemIds(run('straight-spline', { mobility: 'sliding-loaded' }))).toEqual(['mobility']);
    expect(problemIds(run('straight-spline', { T: 40000 }))).toEqual(['size']);
  });
});

describe('an involute spline', () => {
  const given = { T: 1000, D: 50, m: 2, length: 40 };

  it('bears over a height that depends on its centring', () => {
    const flanks = run('involute-spline', given);
    expectValues(flanks.values, { z: 24, dMean: 48, h: 2, sigma: 28.935 });
    expect(remarks(flanks, 'result')).toEqual(['Соединение 50×2×9H/8k ГОСТ 6033-80']);
    const outer = run('involute-spline', { ...given, centring: 'outer', mobility: 'sliding' });
    expectValues(outer.values, { h: 1.8, sigma: 32.15 });
    expect(remarks(outer, 'result')).toEqual(['Соединение 50×H7/g6×2 ГОСТ 6033-80']);
  });

  it('finds a size whose core carries the torque, with a hub of usual length', () => {
    expectValues(run('involute-spline', { T: 1000 }).values, { coreMin: 58.48, D: 68, m: 3, length: 56 });
  });

  it('refuses sizes that the standard lacks', () => {
    expect(problemIds(run('involute-spline', { D: 51 }))).toEqual(['D']);
    expect(problemIds(run('involute-spline', { D: 20, m: 5 }))).toEqual(['m']);
  });

  // D = m·(z + 1.1 + 2x). From 60 teeth on, the table allows a larger shift.
  it('has a table whose teeth fit their diameters at a profile shift of −0.05 to 0.45', () => {
    const misfits = involuteTeeth.cells.flatMap((row, i) =>
      row.flatMap((z, j) => {
        const [D, m] = [involuteDiameters[i], involuteModules[j]];
        const shift = (D / m - z - 1.1) / 2;
        return z && (shift < -0.051 || shift > (z < 60 ? 0.451 : 0.85)) ? `${D}×${m}: ${z}` : [];
      }),
    );
    expect(misfits).toEqual([]);
  });
});

describe('triangular splines and polygons', () => {
  it('checks serrations of estimated or of stated sizes', () => {
    expectValues(run('triangular-spline', { T: 50, D: 20, length: 15 }).values, { z: 36, m: 0.53682, sigma: 18.94 });
    const stated = { T: 50, D: 18.6, z: 36, m: 0.5, da: 17.4, length: 15 };
    expectValues(run('triangular-spline', stated).values, { dMean: 18, h: 0.6, sigma: 22.862 });
    expect(problemIds(run('triangular-spline', { ...stated, m: 1 }))).toEqual(['m']);
  });

  it('checks a square and a hexagon', () => {
    expectValues(run('polygon-joint', { T: 200, a: 30, length: 40 }).values, {
      d: 42.426,
      sigma: 16.667,
      TAllow: 1200,
    });
    expectValues(run('polygon-joint', { T: 200, z: 6, d: 40, length: 40 }).values, { a: 20, sigma: 25 });
    expect(problemIds(run('polygon-joint', { d: 40, a: 30 }))).toEqual(['a']);
  });
});

describe('the core that splines and faces leave', () => {
  it('lies 2.2 modules inside an involute spline', () => {
    expectValues(run('involute-spline', { T: 500, D: 50, m: 2 }).values, { df: 45.6 });
  });

  it('carries the torque at 25 MPa', () => {
    // 0.2·d³·25 = 135 000 N·mm at d = 30 mm. A square's inner circle is its outer one over √2.
    expectValues(run('triangular-spline', { T: 135 }).values, { DMin: 33 });
    expectValues(run('polygon-joint', { T: 135, z: 4 }).values, { dMin: 30 * Math.SQRT2 });
  });
});
