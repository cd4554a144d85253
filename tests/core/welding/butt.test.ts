import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCalculator } from '../../../src/core/registry';
import { expectValues, run, SEED } from '../../support/run';

describe('butt welds', () => {
  it.each([
    [1, 160, 41.667],
    [2, 144, 52.083],
    [3, 160, 89.286],
    [4, 160, 104.17],
  ])('solves variant %i', (n, sigmaAllow, lengthMin) => {
    const { values } = run('butt-weld', findCalculator('butt-weld').presets[n - 1].given);
    expectValues(values, { sigmaAllow, lengthMin, length: Math.ceil(lengthMin) });
  });

  it.each([
    [
      { load: 'compression', N: 50000, electrode: 'E42' },
      { sigma: 100, sigmaAllow: 160 },
    ],
    [
      { load: 'shear', N: 50000, electrode: 'E42' },
      { tau: 100, tauAllow: 96 },
    ],
    [{ load: 'bendingInPlane', M: 1000 }, { sigma: 120 }],
    [{ load: 'bendingOutOfPlane', M: 100 }, { sigma: 240 }],
    [
      { load: 'torsion', M: 100 },
      { tau: 123.6, tauAllow: 104 },
    ],
    [
      { load: 'oblique', N: 50000, angle: 30 },
      { sigma: 75, tau: 43.301, sigmaEq: 106.07, seamLength: 115.47 },
    ],
    [{ load: 'tubeTension', N: 50000, diameter: 40 }, { sigma: 90.946 }],
    [
      { load: 'tension', N: 45000, runOffTabs: false },
      { lengthEffective: 90, sigma: 100 },
    ],
    [{ load: 'combined', N: 0, Q: 25000 }, { sigmaEq: 86.603 }],
  ])('checks %o', (given, expected) => {
    expectValues(run('butt-weld', { mode: 'check', length: 100, thickness: 5, ...given }).values, expected);
  });

  it('finds the length for five loads at once', () => {
    const { values, trials } = run('butt-weld', { N: 20000, Q: 5000, Min: 100, Mout: 5, T: 4, thickness: 3 });
    expectValues(values, { length: 85, sigmaEq: 157.89 });
    expect(trials[0].values[1].value).toBeCloseTo(160.076, 2);
  });

  it.each([
    [{ N: 0 }, 'N'],
    [{ load: 'combined', N: 0 }, 'N'],
    [{ diameter: 6, thickness: 3 }, 'diameter'],
    [{ length: 6, thickness: 3, runOffTabs: false }, 'length'],
  ])('refuses %o', (given, id) => {
    expect(run('butt-weld', given).problems.map((problem) => problem.id)).toEqual([id]);
  });

  it('designs the smallest size that passes, in every load case', () => {
    const { options } = findCalculator('butt-weld').pages({})[0].forms[0].fields.load;
    const joints = fc.record({
      load: fc.constantFrom(...options),
      N: fc.integer({ min: 100000, max: 900000 }),
      M: fc.integer({ min: 100, max: 5000 }),
      T: fc.integer({ min: 0, max: 200 }),
      Min: fc.integer({ min: 0, max: 5000 }),
      angle: fc.integer({ min: 5, max: 70 }),
      thickness: fc.integer({ min: 2, max: 8 }),
      runOffTabs: fc.boolean(),
    });
    fc.assert(
      fc.property(joints, (given) => {
        const { values, notPassed } = run('butt-weld', given);
        const size = 'diameter' in values ? 'diameter' : 'length';
        expect(notPassed).toEqual([]);
        expect(run('butt-weld', given, { [size]: values[size] - 1 }).notPassed).toEqual(['strength']);
      }),
      { seed: SEED, numRuns: 120 },
    );
  });
});

describe('the least size of a butt weld', () => {
  const S = 8;
  const oblique = (l) =>
    (Math.hypot(Math.cos(Math.PI / 6) ** 2, (Math.sqrt(3) * Math.sin(Math.PI / 3)) / 2) * 9e4) / (l * S);

  it.each([
    [{ load: 'bendingInPlane', M: 900 }, 'lengthMin', (l) => 9e5 / ((S * l ** 2) / 6), 160],
    [{ load: 'bendingOutOfPlane', M: 90 }, 'lengthMin', (l) => 9e4 / ((l * S ** 2) / 6), 160],
    [{ load: 'torsion', M: 90 }, 'lengthMin', (l) => (9e4 * (3 + (1.8 * S) / l)) / (l * S ** 2), 104],
    [{ load: 'oblique', N: 9e4, angle: 30 }, 'lengthMin', oblique, 160],
    [{ load: 'tubeTension', N: 3e5 }, 'diameterMin', (D) => 3e5 / ((Math.PI / 4) * (D ** 2 - (D - 2 * S) ** 2)), 160],
  ])('takes %j just to the allowable stress', (given, name, stressAt, allowed) => {
    expect(stressAt(run('butt-weld', { ...given, thickness: S }).values[name])).toBeCloseTo(allowed, 6);
  });
});
