import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCalculator } from '../../../src/core/registry';
import { expectValues, run, SEED } from '../../support/run';

describe('spot welds', () => {
  it.each([
    [1, 7, 64.961],
    [2, 9, 58.946],
    [3, 11, 52.613],
    [4, 13, 56.505],
  ])('solves variant %i', (n, d, tau) => {
    const { values, notPassed } = run('spot-weld', findCalculator('spot-weld').presets[n - 1].given);
    expectValues(values, { d, tau, spots: 4, rows: 1, pitch: 5 * d });
    expect(notPassed).toEqual([]);
  });

  it('lays pulled spots out in two rows when one is not enough', () => {
    const given = { load: 'pullOff', N: 20000, sigmaAllow: 40 };
    const { values, notPassed } = run('spot-weld', given);
    expectValues(values, { spots: 13, sigma: 39.976, rows: 2, perRow: 7, pitch: 35, widthNeeded: 51 });
    expect(notPassed).toEqual(['widthFit']);
    expect(run('spot-weld', { ...given, width: 51 }).notPassed).toEqual([]);
  });

  it('fails too few spots, too close a pitch, and a part with no room', () => {
    expect(run('spot-weld', { spots: 3 }).notPassed).toEqual(['shear']);
    expect(run('spot-weld', {}, { pitch: 20 }).notPassed).toEqual(['pitch']);
    expect(run('spot-weld', { N: 1000, length: 25, width: 18 }).notPassed).toEqual([
      'lengthFit',
      'widthFit',
      'electrode',
    ]);
  });

  it('finds every spot a place, at a pitch of three to five diameters', () => {
    const joints = fc.record({
      N: fc.integer({ min: 500, max: 100000 }),
      thickness: fc.constantFrom(0.8, 1.2, 2, 3.5, 6),
      length: fc.integer({ min: 40, max: 900 }),
    });
    fc.assert(
      fc.property(joints, (given) => {
        const { values, notPassed } = run('spot-weld', { ...given, width: 1e5 });
        expect(notPassed).toEqual([]);
        expect(values.rows * values.perRow).toBeGreaterThanOrEqual(values.spots);
        if (values.perRow > 1) expect(Math.abs(values.pitch / values.d - 4)).toBeLessThan(1 + 1e-9);
      }),
      { seed: SEED, numRuns: 80 },
    );
  });
});

describe('a row of spots', () => {
  it('is counted by the nugget’s area, and doubled where it is too long', () => {
    const { values } = run('spot-weld', { N: 30000, width: 80 });
    const nugget = (Math.PI * 49) / 4;
    expectValues(values, { spotsMin: 30000 / (70 * nugget), pitchByShunting: 21, rowsMin: 12 / 11, perRowMin: 6 });
    expectValues(values, { electrodeRoom: 41, stripArea: 80, tauPeak: (values.concentration * 30000) / (12 * nugget) });
  });

  it('closes up to fit a short part', () => {
    // Four spots of 7 mm in 120 − 2·15 mm: the pitch may lie between 3·7 and 5·7 mm.
    const { values } = run('spot-weld', { length: 120 });
    expectValues(values, { places: 90 / 21 + 1, pitchFit: 30, pitchWanted: 30, lengthNeeded: 120 });
    expectValues(run('spot-weld', { length: 300 }).values, { pitchFit: 90, pitchWanted: 35 });
  });
});
