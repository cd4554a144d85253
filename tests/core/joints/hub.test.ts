import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, problemsOf } from '../../../src/core/calculate';
import { defineCalculator } from '../../../src/core/calculator';
import { fitHub } from '../../../src/core/joints/hub';
import { audit } from '../../support/audit';
import { expectValues, SEED } from '../../support/run';

function fit({ T, d, seat = d, fixed, face, leastFactor = 0.8, ...rest }, pins = {}) {
  let joint;
  const run = (sheet) => {
    const given = (label, unit, value) => sheet.given(`given.${label}`, unit, value, { label });
    const hub = fixed
      ? { kind: 'fixed', length: given('hubLength', 'mm', fixed) }
      : { kind: 'free', leastFactor, mostFactor: 1.5, leastLength: face && given('hubLength', 'mm', face) };
    const load = { T: given('T', 'Nm', T), d: given('d', 'mm', d), sectionSeat: given('sectionSeat', 'mm', seat) };
    const need = { ...load, hub, onShaftEnd: false, hubMaterial: 'steel', allowSpline: true, ...rest };
    joint = fitHub(sheet, need, { loadCharacter: 'light-shocks' });
  };
  const calculator = defineCalculator({
    id: 'hub',
    family: 'joints',
    namespace: 'parallel-key',
    fields: {},
    run: (sheet) => run(sheet.within({ namespace: 'joints' })),
  });
  const calculation = calculate(calculator, { given: {}, pins });
  return {
    ...joint,
    calculation,
    values: Object.fromEntries([...calculation.values].map(([id, step]) => [id, step.value])),
    holds: joint.checks.every((check) => check.verdict === 'pass'),
    trials: calculation.entries.flatMap((entry) => entry.trials ?? []),
  };
}

describe('a hub in a drive', () => {
  it('repeats the choices of the course text', () => {
    expectValues(fit({ T: 31.24, d: 32, fixed: 80 }).values, { length: 70, sigma: 9.298 });
    expectValues(fit({ T: 157.9, d: 42, face: 45 }).values, { length: 40, hubLength: 45 });
    expectValues(fit({ T: 720.1, d: 60, fixed: 140 }).values, { length: 125, sigma: 46.74 });
    expectValues(fit({ T: 720.1, d: 80, seat: 60 }).values, { b: 18, length: 56, hubLength: 64 });
    expectValues(fit({ T: 705.6, d: 80, seat: 60, leastFactor: 1 }).values, { length: 70, hubLength: 80 });
    const last = fit({ T: 1330, d: 67, leastFactor: 1, onShaftEnd: true });
    expect(last.values).toMatchObject({ ends: 'one-round', keyCount: 1, length: 90, hubLength: 95 });
    expect(last.trials).toHaveLength(1);
  });

  it('takes two keys away from a shaft end, and a spline when they fail too', () => {
    const two = fit({ T: 1330, d: 67 });
    expect(two.cut).toMatchObject({ kind: 'keyway', count: 2 });
    // 2 660 000 / (0.75 · 2 · 67 · 5.2 · (80 − 20))
    expectValues(two.values, { length: 80, sigma: 84.83 });
    const spline = fit({ T: 2200, d: 67 });
    // 4 400 000 / (0.75 · 8 · 59 · 2 · 80) = 77.7 mm
    expect(spline.values).toMatchObject({ joint: 'spline', 'spline.size': '8×56×62' });
    expect(spline).toMatchObject({ holds: true, hubLength: { value: 78 } });
  });

  it('leaves a failed check when nothing fits', () => {
    expect(fit({ T: 2200, d: 67, allowSpline: false })).toMatchObject({ holds: false, cut: { count: 2 } });
    expect(fit({ T: 20000, d: 67 })).toMatchObject({ holds: false, cut: { kind: 'spline' } });
  });

  it('keeps the joint that a pin was set on', () => {
    expect(fit({ T: 157.9, d: 42 }, { length: 28 })).toMatchObject({ holds: false, cut: { count: 1 } });
    expect(fit({ T: 1330, d: 67 }, { length: 90 })).toMatchObject({ holds: true, cut: { count: 2 } });
    expect(fit({ T: 2200, d: 67 }, { sigmaAllow: 90 })).toMatchObject({ holds: false, cut: { kind: 'keyway' } });
    expect(fit({ T: 157.9, d: 42 }, { joint: 'spline' })).toMatchObject({ holds: true, cut: { kind: 'spline' } });
    expect(fit({ T: 157.9, d: 42, fixed: 50 }, { length: 63 }).holds).toBe(false);
  });

  it('passes nothing on inputs that were not computed', () => {
    for (const need of [
      { T: NaN, d: 42 },
      { T: 100, d: NaN },
      { T: 100, d: 400 },
    ]) {
      const { checks, calculation } = fit(need);
      expect(checks.map((check) => check.verdict)).toEqual(['not-computed', 'not-computed']);
      expect(audit(calculation)).toEqual([]);
    }
  });

  it('keeps the hub within its limits and the key within the hub', () => {
    const needs = fc.record({
      d: fc.integer({ min: 16, max: 200 }),
      tau: fc.integer({ min: 2, max: 60 }),
      onShaftEnd: fc.boolean(),
    });
    fc.assert(
      fc.property(needs, ({ d, tau, onShaftEnd }) => {
        const { hubLength, cut, calculation } = fit({ T: (0.2 * d ** 3 * tau) / 1000, d, onShaftEnd });
        expect([...problemsOf(calculation), ...audit(calculation)]).toEqual([]);
        expect(hubLength.value).toBeGreaterThanOrEqual(0.8 * d - 1e-9);
        expect(hubLength.value).toBeLessThanOrEqual(1.5 * d);
        if (cut.kind === 'spline') expect(cut.outer.value).toBeLessThanOrEqual(d);
        else expect(hubLength.value - cut.length.value).toBeGreaterThanOrEqual(5);
      }),
      { seed: SEED, numRuns: 25 },
    );
  });
});
