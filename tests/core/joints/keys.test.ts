import { describe, expect, it } from 'vitest';
import { parallelKeys, woodruffKeys } from '../../../src/core/catalog/keys';
import { expectValues, problemIds, remarks, run, SEED } from '../../support/run';
import fc from 'fast-check';

describe('a parallel key', () => {
  it.each([
    [{ T: 31.24, d: 32 }, { length: 70 }, { b: 10, h: 8, K: 3.5, lpMin: 5.5786, sigma: 9.2976 }],
    [{ T: 157.9, d: 42 }, {}, { b: 12, K: 3.6, lpMin: 20.886, length: 36, sigma: 87.026, tau: 17.405 }],
    [{ T: 720.1, d: 60 }, { length: 125 }, { b: 18, K: 4.8, lpMin: 50.007, sigma: 46.735 }],
    [
      { T: 720.1, d: 80 },
      { b: 18, h: 11, K: 4.8 },
      { t1: 7, lpMin: 37.505, length: 56, sigma: 98.698 },
    ],
    [{ T: 720.1, d: 80, sectionSeat: 60 }, {}, { b: 18, length: 56, sigma: 98.698 }],
    [{ T: 1330, d: 67 }, {}, { b: 20, K: 5.2, lpMin: 76.349, length: 100, sigma: 95.436 }],
    [{ T: 1330, d: 67, ends: 'one-round' }, {}, { length: 90, sigma: 95.436 }],
    [{ T: 1330, d: 67, ends: 'flat' }, {}, { length: 80, sigma: 95.436 }],
    [{ T: 157.9, d: 42, length: 40, keyHeight: 'lecture' }, {}, { K: 3, sigma: 89.512 }],
  ])('follows the course text for %j', (given, pins, expected) => {
    const { values, notPassed, problems } = run('parallel-key', given, pins);
    expectValues(values, expected);
    expect([...notPassed, ...problems]).toEqual([]);
  });

  it('prints its designation, and the slip of the first example', () => {
    const key = run('parallel-key', { T: 1330, d: 67, ends: 'one-round' });
    expect(remarks(key, 'result')).toEqual(['Шпонка 3-20×12×90 ГОСТ 23360-78']);
    expect(remarks(key, 'slip')).toEqual([]);
    expect(remarks(run('parallel-key', { T: 31.24, d: 32 }), 'slip')).toHaveLength(1);
  });

  it('takes the allowable stress by hub, load and mobility', () => {
    expect(run('parallel-key', { hubMaterial: 'iron', loadCharacter: 'impact' }).values.sigmaAllow).toBe(27);
    expect(run('parallel-key', { mobility: 'sliding', loadCharacter: 'steady' }).values.sigmaAllow).toBe(50);
  });

  it('doubles a key that cannot be long enough, unless told not to', () => {
    expect(run('parallel-key', { T: 1000, d: 40 })).toMatchObject({
      values: { keyCount: 2, length: 110 },
      notPassed: [],
    });
    expect(run('parallel-key', { T: 1000, d: 40, keyCount: 1 }).checks.crushing).toBe('fail');
    expect(run('parallel-key', { T: 400, d: 42, length: 36 }).checks.crushing).toBe('fail');
  });

  it('gives no stress for a key that is all round ends', () => {
    expect(run('parallel-key', { length: 12 }).checks.crushing).toBe('not-computed');
    expect(problemIds(run('parallel-key', { length: 10 }))).toEqual(['lp']);
  });

  it('finds the shortest standard key that holds', () => {
    const loads = fc.record({ d: fc.integer({ min: 8, max: 230 }), tau: fc.integer({ min: 5, max: 20 }) });
    fc.assert(
      fc.property(loads, ({ d, tau }) => {
        const given = { T: (0.2 * d ** 3 * tau) / 1000, d };
        const { values, notPassed } = run('parallel-key', given);
        expect(notPassed).toEqual([]);
        expect(values.length).toBeGreaterThanOrEqual(values.shortest);
        expect(values.length).toBeLessThanOrEqual(Math.max(values.shortest, values.lengthMin * 1.34));
      }),
      { seed: SEED, numRuns: 60 },
    );
  });
});

describe('the tables of keys', () => {
  it.each([parallelKeys, woodruffKeys])('leave no gap between diameters, and a clearance over the key', ({ rows }) => {
    expect(rows.slice(1).map((row) => row.over)).toEqual(rows.slice(0, -1).map((row) => row.upTo));
    for (const { h, t1, t2 } of rows) expect(Math.abs(t1 + t2 - h - 0.3)).toBeLessThan(0.11);
  });
});

describe('the other keys', () => {
  it('checks and sizes a taper key', () => {
    expectValues(run('taper-key', { T: 400, d: 50, length: 70 }).values, { b: 14, sigma: 83.016 });
    expectValues(run('taper-key', { T: 400, d: 50 }).values, { lengthMin: 48.426, length: 50 });
  });

  it('checks a Woodruff key, and sets two in line when one fails', () => {
    expectValues(run('woodruff-key', { T: 60, d: 28 }).values, { length: 24.495, K: 2.5, sigma: 69.985, keyCount: 1 });
    const two = run('woodruff-key', { T: 120, d: 28 });
    expectValues(two.values, { keyCount: 2, sigma: 93.314 });
    expect(remarks(two, 'result')).toEqual(['Шпонка 6×10 ГОСТ 24071-80, 2 шт. в одну линию']);
    expect(run('woodruff-key', { T: 120, d: 28, keyCount: 1 }).checks.crushing).toBe('fail');
    expect(run('woodruff-key', { section: '5×7,5' }).values.D).toBe(19);
    expect(problemIds(run('woodruff-key', { d: 10, section: '10×13' }))).toEqual(['section']);
  });

  it('checks round keys, and finds their length or their diameter', () => {
    expectValues(run('round-key', { T: 250, d: 45, dk: 6, length: 40 }).values, { keyCount: 1, sigma: 92.593 });
    expectValues(run('round-key', { T: 250, d: 45 }).values, { keyCount: 2, dk: 6, length: 19 });
    expectValues(run('round-key', { T: 250, d: 45, length: 19, keyCount: 2 }).values, { dkMin: 5.848, dk: 6 });
    expect(run('round-key', { T: 2500, d: 45, length: 19 }).checks.crushing).toBe('fail');
  });

  it('checks and sizes tangential keys', () => {
    expectValues(run('tangential-key', { T: 5000, d: 100, length: 120 }).values, { b: 30, sigma: 84.87 });
    expectValues(run('tangential-key', { T: 5000, d: 100 }).values, { lengthMin: 101.84, length: 105 });
  });
});

describe('the usual sizes of keys', () => {
  it('keep a round key between 0.13 and 0.16 of its shaft', () => {
    const estimate = (given) => run('round-key', { d: 50, keyCount: 1, ...given }, { sigmaAllow: 100 }).values;
    expectValues(estimate({ T: 100 }), { dkEstimate: 6.5 });
    expectValues(estimate({ T: 100, length: 40 }), { dkMin: 2, dkEstimate: 6.5 });
    expectValues(estimate({ T: 350, length: 40 }), { dkEstimate: 7 });
    expectValues(estimate({ T: 900, length: 40 }), { dkEstimate: 8 });
  });

  it('make a tangential key a tenth of its shaft', () => {
    expectValues(run('tangential-key', { d: 124 }).values, { tEstimate: 12.4, chamfer: 1.2 });
  });
});
