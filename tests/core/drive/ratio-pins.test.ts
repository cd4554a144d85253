import { describe, expect, it } from 'vitest';
import { expectValues, run } from '../../support/run';

const teethRatio = (values, stage) => values[`${stage}.z2`] / values[`${stage}.z1`];

describe.each([{}, { textbook: 'dunaev' }])('a pinned ratio, with %j', (book) => {
  it.each([
    [['v-belt', 'helical', 'helical', 'coupling'], 8, 'vBelt1'],
    [['v-belt', 'helical', 'helical', 'coupling'], 20, 'vBelt1'],
    [['coupling', 'helical', 'helical', 'chain'], 10, 'chain1'],
  ])('of the reducer holds in %j at %d, and the open drive takes the rest', (scheme, uReducer, open) => {
    const { values, notPassed } = run('drive', { ...book, scheme, power: 4, rpm: 45 }, { uReducer, motor: 'АИР112M4' });
    expectValues({ built: teethRatio(values, 'helical1') * teethRatio(values, 'helical2') }, { built: uReducer }, 0.03);
    expectValues(values, { [`${open}.uActual`]: 1432 / 45 / uReducer }, 0.06);
    expect(notPassed).toEqual([]);
  });

  it('of a reducer with one stage holds too', () => {
    const given = { ...book, scheme: ['v-belt', 'helical', 'coupling'], power: 4, rpm: 120 };
    const { values, notPassed, problems } = run('drive', given, { uReducer: 5 });
    expectValues({ built: teethRatio(values, 'helical1') }, { built: 5 }, 0.03);
    expect([...notPassed, ...problems]).toEqual([]);
  });

  it('of the reducer fails the output speed where nothing can take the rest', () => {
    const { values, notPassed } = run('drive', { ...book, power: 4, rpm: 45 }, { uReducer: 12, motor: 'АИР112M4' });
    expectValues(values, { nOutActual: 1432 / 12 }, 0.03);
    expect(notPassed).toContain('outputSpeed');
  });

  it('of the whole drive is built, and judged by the output speed', () => {
    const { values, notPassed } = run('drive', { ...book, power: 4, rpm: 60 }, { uTotal: 20, motor: 'АИР112M4' });
    expectValues(values, { nOutActual: 1432 / 20 }, 0.03);
    expect(notPassed).toContain('outputSpeed');
  });

  it.each(['helical1.uFinal', 'shaft2.n', 'nOutActual'])('or speed that the teeth do not give fails: %s', (id) => {
    const given = { ...book, power: 4, rpm: 60 };
    const { notPassed } = run('drive', given, { [id]: 1.12 * run('drive', given).values[id] });
    expect(notPassed).toContain(`${id}.geometry`);
  });
});

describe('a pinned load', () => {
  const given = { scheme: ['coupling', 'helical', 'helical', 'coupling'], pull: 5600, speed: 0.9, drumDiameter: 400 };
  const { values } = run('drive', given);
  const loads = ['Pout', 'shaft2.P', 'shaft3.T', 'helical1.T1', 'shaft3.key1.T', 'coupling2.T', 'shaft3.bearing.FrA'];

  it.each(loads)('fails when %s has lost a decimal place, and passes a little off', (id) => {
    expect(run('drive', given, { [id]: values[id] / 10 }).notPassed).toContain(`${id}.geometry`);
    expect(run('drive', given, { [id]: 0.96 * values[id] }).notPassed).toEqual([]);
  });

  it('fails when the motor is chosen for less than the machine takes', () => {
    expect(run('drive', given, { Prequired: 3 }).notPassed).toContain('powerBalance');
  });
});
