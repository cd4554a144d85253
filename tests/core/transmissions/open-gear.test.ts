import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openBevelTransmission, openSpurTransmission } from '../../../src/core/transmissions/open-gear/transmission';
import { audit } from '../../support/audit';
import { expectValues, run, SEED } from '../../support/run';
import { assignments, designStage } from './stage-bench';

describe('an open pair', () => {
  it('of spur gears agrees with separate arithmetic', () => {
    const { values, checks } = run('open-spur-gear', { T1: 300, n1: 120, u: 4 });
    expectValues(values, { mMin: 4.4591, m: 4.5, z2: 80, aw: 225, b2: 45, Ft: 6666.7 });
    expectValues(values, { sigmaF1: 251.15, sigmaF2: 221.61, sigmaHMax: 958.46 });
    expect(checks).not.toHaveProperty('contact');
    expect(checks).toMatchObject({ bending: 'pass', peakContact: 'pass' });
  });

  it('of bevel gears agrees with separate arithmetic', () => {
    const { values } = run('open-bevel-gear', { T1: 200, n1: 120, u: 3.15 });
    expectValues(values, { mmMin: 3.9906, meMin: 4.6538, me: 5, b: 47, Ft: 4663.2, sigmaF2: 185.63 }, 0.003);
  });

  it('of bevel gears agrees with it for a student’s own module and face', () => {
    const { values } = run('open-bevel-gear', { T1: 150, n1: 140, u: 2.5, life: 10000 }, { me: 5, b: 38, x1: 0.37 });
    expectValues(values, { z2: 50, Re: 134.63, dm1: 85.887, dae1: 112.72, dfe1: 92.294, Ft: 3493, Fr1: 1180.4 });
    expectValues(values, { sigmaH: 616.82, sigmaF1: 166.39, sigmaF2: 169.17 }, 0.003);
  });

  it('of spur gears takes a whole centre distance under a textbook', () => {
    // 4.5 · (20 + 75) / 2 = 213.75 mm, and one more tooth makes it 216.
    expect(run('open-spur-gear', { u: 3.75 }).values).toMatchObject({ m: 4.5, aw: 213.75 });
    const { values, notPassed, calculation } = run('open-spur-gear', { u: 3.75, textbook: 'dunaev' });
    expect(values).toMatchObject({ m: 4.5, z1: 20, z2: 76, aw: 216 });
    expect([...notPassed, ...audit(calculation)]).toEqual([]);
  });

  it('fails in bending with a smaller module', () => {
    expect(run('open-spur-gear', {}, { m: 3 }).checks.bending).toBe('fail');
    expect(run('open-bevel-gear', {}, { me: 3 }).checks.bending).toBe('fail');
  });

  it.each([
    ['spur', openSpurTransmission, assignments(1.6, 7.1), 200],
    ['bevel', openBevelTransmission, assignments(1, 5, 1000), 80],
  ])('of %s gears passes for any assignment', (_, transmission, cases, room) => {
    const verify = (assignment, leastSize) => {
      const given = Object.fromEntries(Object.entries(assignment).filter(([name]) => name !== 'edition'));
      const { faults, values, stage } = designStage(transmission, given, { position: 'overhung', leastSize });
      expect(faults).toEqual([]);
      expect(values.uError).toBeLessThanOrEqual(2.5);
      expect(stage.size.value).toBeGreaterThanOrEqual(leastSize ?? 0);
      expect(stage.contact).toBeUndefined();
    };
    fc.assert(fc.property(cases, fc.constantFrom(undefined, room), verify), { seed: SEED, numRuns: 200 });
  });
});
