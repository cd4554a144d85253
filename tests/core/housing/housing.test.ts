import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { designHousing } from '../../../src/core/housing/proportions';
import { expectValues, run, SEED } from '../../support/run';
import { onSheet } from './on-sheet';

describe('housing', () => {
  it('follows Dunaev for 560 N·m', () => {
    // 1.3·560^¼ = 6.324; 1.25·∛560 = 10.30; ∛330 + 3 = 9.91.
    expectValues(run('housing', { T: 560, span: 330, distance: 160 }).values, {
      ...{ wallExact: 6.324, wall: 7, coverWall: 7, coverBoltExact: 10.303, coverBolt: 12, foundationBolt: 16 },
      ...{ gap: 10, floorGap: 30, flange: 11, flangeWidth: 33, foot: 24, foundationBolts: 4 },
    });
  });

  it('keeps the floors for a small reducer, and narrows the flange for socket screws', () => {
    const { values } = run('housing', { T: 60, coverFastener: 'screws' });
    expectValues(values, { wall: 6, coverWall: 6, coverBolt: 10, flangeWidth: 21 });
  });

  it('follows Chernavsky for each kind of reducer', () => {
    const cast = (reducer, distance) => run('housing', { rules: 'chernavsky', reducer, distance }).values;
    expectValues(cast('two-stage', 160), { wall: 8, foundationBolt: 16, bearingBolt: 12, foot: 19, flange: 12 });
    expectValues(cast('one-stage', 400), { wall: 11, coverWall: 9, foundationBolt: 24, foundationBolts: 6 });
    expectValues(cast('bevel', 200), { wall: 11, coverWall: 9 });
    expectValues(cast('worm', 200), { wall: 10, coverWall: 9 });
  });

  it('sizes a cap for each bore', () => {
    const { values } = run('housing', { bores: [{ D: 72 }, { D: 100 }] });
    expectValues(values, { capWall1: 6, capScrew1: 8, capScrews1: 4, capDiameter1: 106, capScrew2: 10, capScrews2: 6 });
  });

  it('fails a pinned wall that cannot be cast', () => {
    expect(run('housing', {}, { wall: 4 }).notPassed).toEqual(['wallProportion', 'wall']);
  });

  it('leaves room for every bolt, and never thins the wall as the reducer grows', () => {
    const reducers = fc.record({
      rules: fc.constantFrom('dunaev', 'chernavsky'),
      distance: fc.integer({ min: 63, max: 400 }),
      T: fc.integer({ min: 20, max: 10000 }),
    });
    const property = fc.property(reducers, (given) => {
      const { values, problems, notPassed } = run('housing', given);
      expect([...problems, ...notPassed]).toEqual([]);
      expect(values.footWidth).toBeGreaterThan(2 * values.foundationBolt);
      expect(values.foundationBolt).toBeGreaterThan(values.coverBolt ?? values.bearingBolt);
      const larger = run('housing', { ...given, distance: given.distance * 1.2, T: given.T * 1.2 });
      expect(larger.values.wall).toBeGreaterThanOrEqual(values.wall);
    });
    fc.assert(property, { seed: SEED, numRuns: 100 });
  });

  it.each([
    ['dunaev', { wall: 7, floorGap: 33 }],
    ['chernavsky', { wall: 8, floorGap: 28 }],
  ])('carries a drive’s figures in, by %s', (rules, expected) => {
    const { result, faults } = onSheet((sheet, given) => {
      const bearingBores = [{ index: '2', D: given('mm', 72) }];
      const sizes = { T: given('Nm', 560), distance: given('mm', 160), gap: given('mm', 11) };
      return designHousing(
        sheet,
        { ...sizes, isBevel: true, stageCount: 2, bearingBores },
        { rules, coverFastener: 'bolts' },
      );
    });
    expect({ wall: result.wall.value, floorGap: result.floorGap.value }).toEqual(expected);
    expect([result.gap.value, result.caps[0].outer.id, faults]).toEqual([11, 'part.capDiameter2', []]);
  });
});
