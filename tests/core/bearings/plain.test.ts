import { describe, expect, it } from 'vitest';
import { designThrustCollar } from '../../../src/core/bearings/plain/thrust';
import { calculate } from '../../../src/core/calculate';
import { defineCalculator } from '../../../src/core/calculator';
import { audit } from '../../support/audit';
import { expectValues, run } from '../../support/run';

describe('a journal bearing', () => {
  const journal = { Fr: 18000, d: 60, length: 60, n: 480 };

  it('takes the cheapest liner that stands the speed, the pressure and the heat', () => {
    const { values, notPassed, trials } = run('plain-bearing', journal);
    expectValues(values, { v: 1.508, p: 5, pv: 7.5398 });
    expect([values.liner, notPassed]).toEqual(['BrAZh9-4', []]);
    expect(trials.map((trial) => trial.failed.map((check) => check.id))).toEqual([['speed']]);
  });

  it('keeps the liner that the user names', () => {
    const { values, notPassed } = run('plain-bearing', { ...journal, liner: 'B6' });
    expect([values.liner, notPassed]).toEqual(['B6', ['heating']]);
  });

  it('does not change the liner for a limit that is pinned', () => {
    const { values, notPassed } = run('plain-bearing', journal, { pAllow: 4 });
    expect([values.liner, notPassed]).toEqual(['BrAZh9-4', ['pressure']]);
  });

  it('checks only the limits that the table has, or that are pinned', () => {
    const rubber = { ...journal, liner: 'rubber' };
    expect(run('plain-bearing', rubber).checks).toEqual({ pressure: 'fail' });
    expect(run('plain-bearing', rubber, { pvAllow: 8 }).checks).toEqual({ pressure: 'fail', heating: 'pass' });
  });

  it('grows longer when no liner is enough, unless its length is given', () => {
    const heavy = { Fr: 50000, d: 60, n: 480 };
    expect(run('plain-bearing', heavy)).toMatchObject({ values: { length: 90, liner: 'BrOF10-1' }, notPassed: [] });
    expect(run('plain-bearing', { ...heavy, length: 60 }).notPassed).toEqual(['heating']);
  });
});

describe('a thrust bearing', () => {
  it('rates a ring', () => {
    const { values } = run('plain-thrust-bearing', { Fa: 15000, d: 80, d0: 52, n: 300 });
    expectValues(values, { v: 1.0523, p: 6.0793, pv: 6.397 });
  });

  it('rates a full disc', () => {
    const { values } = run('plain-thrust-bearing', { Fa: 10000, d: 50, d0: 0, n: 200 });
    expectValues(values, { area: 1668.97, p: 5.9917, v: 0.34907 });
  });

  it('refuses a hole as large as the face', () => {
    expect(run('plain-thrust-bearing', { d: 50, d0: 50 }).problems.map(({ id }) => id)).toEqual(['d0']);
  });

  it('widens a collar until a liner carries it', () => {
    const collar = defineCalculator({
      id: 'collar',
      family: 'shafts',
      namespace: 'plain-bearing',
      fields: {},
      run(sheet) {
        const load = {
          Fa: sheet.given('Fa', 'N', 20000),
          d0: sheet.given('d0', 'mm', 50),
          n: sheet.given('n', 'rpm', 60),
        };
        designThrustCollar(sheet.within({ prefix: 'collar.' }), load);
      },
    });
    const calculation = calculate(collar, { given: {}, pins: {} });
    const values = Object.fromEntries([...calculation.values].map(([id, step]) => [id, step.value]));
    expectValues(values, { 'collar.d': 72, 'collar.p': 11.162, 'collar.v': 0.19371 });
    expect(calculation.checks.map((check) => check.verdict)).toEqual(['pass', 'pass', 'pass']);
    expect(audit(calculation)).toEqual([]);
  });
});

describe('plain bearings that are not given their sizes', () => {
  it('take them in proportion to the shaft', () => {
    expectValues(run('plain-thrust-bearing', { d: 80 }).values, { d0: 48 });
    expectValues(run('plain-bearing', { d: 55 }, { lengthRatio: 1.2 }).values, { lengthEstimate: 66 });
  });
});
