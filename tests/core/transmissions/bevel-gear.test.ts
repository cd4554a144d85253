import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bevelTransmission } from '../../../src/core/transmissions/bevel/transmission';
import wheelFigure from '../../../src/drawing/figures/bevel-wheel';
import { audit } from '../../support/audit';
import { expectValues, run, SEED } from '../../support/run';
import { assignments, designStage } from './stage-bench';

const given = { T1: 50, n1: 720, u: 3.15, life: 10000 };
const solve = (pins) => run('bevel-gear', given, pins);

describe('a straight bevel stage', () => {
  it('agrees with separate arithmetic', () => {
    const { values } = solve();
    expectValues(values, { sigmaHAllow: 440.91, de1Min: 82.775, meMin: 1.4158, me: 3.4, z1: 25, z2: 79 });
    expectValues(values, { Re: 140.86, b: 40, delta1: 17.56, x1: 0.36024, dae1: 93.819, dfe2: 265.4, dm1: 72.932 });
    expectValues(values, { sigmaH: 424.55, Ft: 1371.1, Fr1: 475.8, Fa1: 150.57, Fr2: 150.57, Fa2: 475.8 });
    expectValues(values, { sigmaF2: 71.766, rim: 11, web: 15 }, 0.003);
  });

  it('agrees with it for a student’s own teeth, module and face', () => {
    const { values } = run(
      'bevel-gear',
      { T1: 70, n1: 720, u: 2.5, life: 15000 },
      { z1: 24, me: 4.5, b: 41, x1: 0.34 },
    );
    expectValues(values, { sigmaHAllow: 427.1, de1Min: 102.04, de2: 270, Re: 145.4, dm1: 92.773, dae1: 119.2 });
    expectValues(
      values,
      { Ft: 1509.1, Fr1: 509.97, Fa1: 203.99, sigmaH: 394.8, sigmaF1: 59.392, sigmaF2: 60.305 },
      0.003,
    );
  });

  it('draws the wheel’s hub centred on the middle of its teeth', () => {
    // The middle lies (140.86 − 20)·cos 72.44° = 36.47 mm from the apex, and the hub is 46 mm long.
    const { data } = solve().calculation.entries.find(({ id }) => id === wheelFigure.id);
    const [bore] = wheelFigure.paint(data);
    const depths = bore.points.map(([, y]) => -y);
    expectValues({ start: Math.min(...depths), end: Math.max(...depths) }, { start: 13.466, end: 59.466 });
  });

  it('fails in contact when a narrow face is pinned, though the book’s formula has no width in it', () => {
    const { values, notPassed, calculation } = solve({ b: 20 });
    expectValues(values, { de1: 85, widthCorrection: 1.7103 });
    expect(notPassed).toEqual(['contact']);
    expect(audit(calculation)).toEqual([]);
  });

  it('fails with a module that is too small, and keeps its diameter', () => {
    const { values, notPassed } = solve({ me: 0.5 });
    expect(notPassed).toEqual(expect.arrayContaining(['module', 'bending']));
    expect(values.de1).toBe(83);
  });

  it('goes on past the table of the face load factor for a hard pinion', () => {
    const hard = { ...given, u: 5, treatment1: 'carburised', treatment2: 'carburised' };
    expectValues(run('bevel-gear', hard).values, { psiBd: 0.84644, KHbeta0: 1.7438 });
  });

  it('passes for any assignment, and gives each shaft its own forces', () => {
    const verify = (assignment, leastSize) => {
      const { faults, values, remarks, stage } = designStage(bevelTransmission, assignment, {
        position: 'overhung',
        leastSize,
      });
      const [pinion, wheel] = stage.members.map(({ forces }) => forces);
      expect(faults).toEqual([]);
      expect(values.uError).toBeLessThanOrEqual(2.8);
      expect(stage.size.value).toBeGreaterThanOrEqual((leastSize ?? 0) - 1e-9);
      expect(stage.distance.value).toBeCloseTo(Math.hypot(values.de1, values.de2) / 2, 6);
      expect([wheel.radial.value, wheel.axial.value]).toEqual([pinion.axial.value, pinion.radial.value]);
      expect((wheel.tangential.value * wheel.diameter.value) / 2000).toBeCloseTo(assignment.T1 * values.uActual, 6);
      expect(remarks.includes('underused')).toBe(stage.contact.usage < 0.8);
      if (!leastSize && !values.HRC1 && values.de1Min > 30) expect(stage.contact.usage).toBeGreaterThanOrEqual(0.8);
    };
    fc.assert(fc.property(assignments(1, 5), fc.constantFrom(undefined, undefined, 70), verify), {
      seed: SEED,
      numRuns: 300,
    });
  });
});
