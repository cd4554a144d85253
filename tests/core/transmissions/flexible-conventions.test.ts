import { describe, expect, it } from 'vitest';
import { expectValues, run } from '../../support/run';

const textbook = 'dunaev';

describe('the belt-count factor', () => {
  // One belt carries 3.56·1.03·0.90857/1.3 = 2.5627 kW.
  const load = { n1: 950, u: 3.15, shifts: '2', loadClass: 'heavy' };
  const pins = { section: 'B', d1: 180, d2: 560, L: 2500, P0: 3.56, CL: 1.03, Cu: 1 };

  it.each([
    [2.5, 1, 1],
    [4, 2, 0.8],
    [4.2, 3, 0.77],
    [7.5, 4, 0.76],
    [9, 5, 0.75],
    [13, 7, 0.75],
  ])('of the standard asks at %d kW for %d belts', (P1, z, Cz) => {
    const { values } = run('v-belt', { ...load, P1, beltCountFactor: 'standard' }, pins);
    expectValues(values, { z, Cz, zMin: P1 / 2.5627 / Cz });
  });

  it('of the textbook says that it mixes two sources', () => {
    const { value, note } = run('v-belt', { ...load, P1: 9 }, pins).calculation.values.get('Cz');
    expect([value, note.key]).toEqual([0.9, 'v-belt:notes.mixedSources']);
  });
});

describe('under a textbook', () => {
  it('V-belts are few, on a pulley above the least one, at whole sizes', () => {
    const least = { Z: 63, A: 90, B: 125, C: 200, D: 400 };
    for (const P1 of [0.5, 1.3, 2, 3.6, 5.8, 12, 18]) {
      for (const n1 of [730, 950, 1440]) {
        const { values, notPassed } = run('v-belt', { P1, n1, u: 2.5, textbook });
        expect(notPassed).toEqual([]);
        expect(values.z).toBeLessThanOrEqual('ZA'.includes(values.section) ? 4 : 5);
        expect(values.d1).toBeGreaterThan(least[values.section]);
        expect([values.a % 1, values.B % 1]).toEqual([0, 0]);
      }
    }
  });

  it('a chain’s pitch is tried with its own pressure', () => {
    // Ke = 2.031, z1 = 25. For 19.05: 2.8·∛(125000·2.031/(25·31·1.08)) = 18.81. The middle column's 29 MPa gives 19.24.
    const load = { T1: 125, n1: 100, u: 2 };
    expect(run('roller-chain', load).values.t).toBe(25.4);
    const { values, notPassed } = run('roller-chain', { ...load, textbook });
    expectValues(values, { tMin: 18.81, t: 19.05, toothWidth: 11 });
    expect([values.aMounted % 1, ...notPassed]).toEqual([0]);
  });
});
