import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCalculator } from '../../../src/core/registry';
import { expectValues, run, SEED } from '../../support/run';

const slipsOf = ({ calculation }) => calculation.entries.filter((entry) => entry.tone === 'slip').length;
const preset = (id, n) => run(id, findCalculator(id).presets.find((one) => one.id === `variant-${n}`).given);

describe('the equal-strength angle joint', () => {
  it.each([
    [0, 160360, 84, 13.92, 194.88],
    [1, 141520, 74, 13.945, 171.99],
    [2, 111800, 70, 11.646, 163.04],
    [3, 103600, 65, 11.622, 151.08],
    [4, 75008, 59, 9.27, 136.73],
  ])('solves variant %i', (n, Nflank, toeLength, heelLegMin, heelLengthMin) => {
    const result = preset('angle-weld', n);
    expectValues(result.values, { Nflank, toeLength, heelLegMin, heelLengthMin });
    expect(result.notPassed).toEqual([]);
    expect(slipsOf(result)).toBe(n === 0 ? 1 : 0);
  });

  it('finds the area of given sizes in the catalog, or else from the sizes', () => {
    expectValues(run('angle-weld', { width: 100, thickness: 8 }).values, { area: 1560 });
    expectValues(run('angle-weld', { width: 95, thickness: 8 }).values, { area: 1456 });
  });

  it('takes β and the allowable stress from the process, and the shares from the centroid', () => {
    const { values } = run('angle-weld', { process: 'automatic', wireDiameter: 4, byCentroid: true, frontWeld: false });
    expectValues(values, { beta: 1.1, tauAllow: 160, toeShare: 0.27, Nflank: 212200, heelLengthMin: 146.69 });
  });

  it('says so when the end weld alone is stronger than the angle', () => {
    expect(run('angle-weld', { area: 100 }).problems.map(({ id }) => id)).toEqual(['Nflank']);
  });
});

describe('the truss node', () => {
  it.each([
    [0, 120, 70, 130, 90, 0.40902],
    [1, 140, 80, 140, 90, 0.35466],
    [2, 130, 80, 120, 80, 0.43618],
    [3, 130, 80, 130, 90, 0.66198],
    [4, 120, 70, 140, 90, 0.43864],
  ])('solves variant %i', (n, heelLength1, toeLength1, heelLength2, toeLength2, chordLegMin) => {
    const result = preset('truss-node', n);
    expectValues(result.values, { heelLength1, toeLength1, heelLength2, toeLength2, chordLegMin, chordLeg: 5 });
    expect(result.notPassed).toEqual([]);
    expect(slipsOf(result)).toBe(n === 0 ? 1 : 0);
  });

  it('fails angles that are too light, and picks the lightest that are not', () => {
    expect(run('truss-node', { N2: 400000 }).notPassed).toEqual(['section2']);
    expect(run('truss-node', { N2: 400000, pickAngles: true }).values.angle2).toBe('80x5.5');
  });

  it('passes every check with picked angles', () => {
    const force = fc.integer({ min: 5000, max: 3e6 });
    const nodes = fc.record({ N1: force, N2: force, N4: force, process: fc.constantFrom('manual', 'automatic') });
    fc.assert(
      fc.property(
        nodes,
        (given) => void expect(run('truss-node', { ...given, pickAngles: true }).notPassed).toEqual([]),
      ),
      { seed: SEED, numRuns: 60 },
    );
  });
});

describe('a lightly loaded truss node', () => {
  const { values, calculation } = run('truss-node', { N1: 150000, N2: 100000, Rwf: 185, beta: 0.8 });

  it('keeps the lengths that strength asks for, and warns of each short weld', () => {
    // 0.3 · 150 000 / (2 · 185 · 0.8 · 6) = 25.3 and 0.7 · 100 000 / (2 · 185 · 0.8 · 6) = 39.4.
    expectValues(values, { toeLength1: 30, heelLength1: 50, toeLength2: 30, heelLength2: 40 }, 0);
    expect(calculation.entries.filter((entry) => entry.tone === 'warning')).toHaveLength(2);
  });

  it('shows the steel’s resistance as a choice when none is given', () => {
    const Ry = calculation.entries.find((entry) => entry.id === 'Ry');
    expect([Ry.value, Ry.origin.kind]).toEqual([240, 'choice']);
  });
});

describe('a brace of two angles', () => {
  it('shares its force between two heels and two toes', () => {
    const { values } = run('truss-node', { N1: 150000, N2: 100000, Rwf: 185, beta: 0.8 });
    const { Ry, gammaC, phi2, heelLeg1, toeLeg1, thickness1 } = values;
    const perLeg = 2 * 185 * gammaC * 0.8;
    expectValues(values, { areaMin2: 50000 / (phi2 * Ry * gammaC), toeLegRoom1: Math.max(thickness1 - 2, 3) });
    expectValues(values, { heelLengthMin1: 105000 / (perLeg * heelLeg1), toeLengthMin1: 45000 / (perLeg * toeLeg1) });
  });
});

describe('an angle that is not rolled', () => {
  it('has the area and the centroid of its two plates', () => {
    // A plate of 95×8 with its middle 4 mm from the back, and one of 87×8 with its middle 51.5 mm from it.
    const given = { section: 'catalog', angle: '100x8', byCentroid: true };
    const { values } = run('angle-weld', given, { width: 95 });
    expectValues(values, { area: 760 + 696, z0: (760 * 4 + 696 * 51.5) / 1456 });
  });
});
