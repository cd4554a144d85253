import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCalculator } from '../../../src/core/registry';
import { expectValues, run, SEED } from '../../support/run';

const presets = findCalculator('fillet-weld').presets;

describe('fillet welds', () => {
  it.each([
    [1, { Rwf: 215.6, Rwz: 202.5, legByWeld: 3.313, legByFusion: 2.4691, leg: 4 }],
    [2, { legByWeld: 4.1413, legByFusion: 3.0864, leg: 5 }],
    [3, { betaF: 0.9, betaZ: 1.05, Rwf: 180.4, legByWeld: 4.3627, legByFusion: 4.0517, leg: 5 }],
    [4, { legByWeld: 5.2793, legByFusion: 3.7987, leg: 6 }],
  ])('solves variant %i', (n, expected) => {
    const { values, notPassed } = run('fillet-weld', presets[n - 1].given);
    expectValues(values, expected);
    expect(notPassed).toEqual([]);
  });

  it.each([
    [{ process: 'automatic', wireDiameter: 4, position: 'boat', leg: 16 }, 1.1, 1.15],
    [{ process: 'automatic', wireDiameter: 4, position: 'boat', leg: 20 }, 0.7, 1],
    [{ process: 'automatic', wireDiameter: 4, position: 'downhand', leg: 10 }, 0.9, 1.05],
    [{ process: 'mechanized', wireDiameter: 1.6, position: 'vertical', leg: 10 }, 0.8, 1],
    [{ process: 'mechanized', wireDiameter: 1.6, position: 'overhead', leg: 6 }, 0.7, 1],
    [{ process: 'fluxCored', position: 'boat', leg: 6 }, 0.7, 1],
    [{ process: 'automatic', wireDiameter: 4, leg: 6, sigmaY: 600, sigmaU: 700 }, 0.7, 1],
  ])('reads β for %o', (given, betaF, betaZ) => {
    expectValues(run('fillet-weld', given).values, { betaF, betaZ });
  });

  it('takes the larger material factor for a strong electrode, and 0.85 in a cold region', () => {
    expectValues(run('fillet-weld', { electrode: 'E60', coldClimate: true }).values, {
      Rwf: 240.37,
      weldLimit: 204.31,
    });
  });

  it('reads β again when the leg leaves its column', () => {
    const { values, trials } = run('fillet-weld', { N: 500000, length: 150, welds: 2, wireDiameter: 1.6 });
    expectValues(values, { betaF: 0.8, legByWeld: 10.353, leg: 11 });
    expect(trials).toHaveLength(1);
  });

  it('finds the length for a leg', () => {
    expectValues(run('fillet-weld', { mode: 'length', leg: 3 }).values, { lengthByWeld: 88.347, length: 33 });
  });

  it('fails a leg that is too small, and a flank weld that is too long', () => {
    expect(run('fillet-weld', { leg: 3 }).notPassed).toEqual(['weldMetal']);
    expect(run('fillet-weld', { leg: 3, length: 200, direction: 'flank' }).notPassed).toEqual(['flankLength']);
  });

  it('refuses a weld that its start and crater use up', () => {
    expect(run('fillet-weld', { length: 10 }).problems.map(({ id }) => id)).toEqual(['length']);
  });

  it('sizes a leg that passes when it is given back, if the weld is longer than it', () => {
    const joints = fc.record({
      N: fc.integer({ min: 1000, max: 2e6 }),
      length: fc.integer({ min: 30, max: 600 }),
      process: fc.constantFrom('manual', 'mechanized', 'automatic'),
      wireDiameter: fc.constantFrom(1.2, 1.6, 4),
      position: fc.constantFrom('boat', 'downhand'),
      direction: fc.constantFrom('frontal', 'flank'),
    });
    fc.assert(
      fc.property(joints, (given) => {
        const { leg } = run('fillet-weld', given).values;
        expect(run('fillet-weld', { ...given, leg }).notPassed).toEqual(leg < given.length ? [] : ['weldLength']);
      }),
      { seed: SEED, numRuns: 80 },
    );
  });
});

describe('two flank welds in 88.2 kN', () => {
  const flanks = { N: 88200, welds: 2, direction: 'flank', thickness: 8, sigmaU: 400 };
  const factors = { betaF: 0.7, betaZ: 1, Rwf: 180 };

  it('are stressed through the metal and along the fusion boundary, over the length less its ends', () => {
    const { values } = run('fillet-weld', { ...flanks, mode: 'check', leg: 5, length: 160 }, factors);
    expectValues(values, { tauWeld: 84, tauFusion: 58.8, weldLimit: 180, fusionLimit: 0.45 * 400 });
  });

  it('take the length that the weaker section needs', () => {
    const length = (sigmaU) => run('fillet-weld', { ...flanks, mode: 'length', leg: 5, sigmaU }, factors).values;
    expectValues(length(400), { lengthByWeld: 140, lengthByFusion: 98, lengthMin: 80 });
    expectValues(length(200), { lengthByFusion: 196, lengthMin: 108 });
  });

  it('take a leg no thinner than a sixtieth of their length', () => {
    const { values } = run('fillet-weld', { ...flanks, mode: 'leg', length: 430 }, factors);
    expectValues(values, { legByWeld: 5 / 6, legByFusion: 88200 / (840 * 180), legByLength: 43 / 6, leg: 8 });
  });
});
