import { describe, expect, it } from 'vitest';
import { expectValues, run } from '../../support/run';

const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
const key = { T: 100, d: 40 };
const muvp = { T: 72, d1: 38, d2: 32 };
const housing = { T: 560, bores: [{ D: 80 }] };

/** A calculator and its inputs, pins that break a part, the check that says so, and where the part's geometry ends. */
const limits = [
  // The key of Ø40 is 12×8, in a slot 5 mm deep.
  ['parallel-key', key, { b: 30 }, 'keywayWalls', 2 * Math.sqrt(20 ** 2 - 15 ** 2)],
  ['parallel-key', key, { t1: 25, h: 30 }, 'keywaySuitsSeat', 0.3 * 40],
  ['woodruff-key', { d: 28 }, { t1: 16 }, 'keywayDepth', 0.53 * 28],
  ['parallel-key', key, { t2: 1 }, 'hubKeyway', 3],
  ['parallel-key', key, { K: 6 }, 'contactHeight', 4],
  ['taper-key', key, { t2: 5 }, 'wedged', 3],
  ['round-key', key, { dk: 25 }, 'thickness', 20],
  ['tangential-key', { d: 100 }, { t: 30 }, 'depth', 25],
  // The key of Ø28 is 6×10, cut from Ø25, in a slot 7.5 mm deep.
  ['woodruff-key', { d: 28 }, { h: 14 }, 'segment', 12.5],
  ['woodruff-key', { d: 28 }, { K: 4 }, 'contactHeight', 2.5],
  ['straight-spline', { T: 300, z: 8, d: 36, D: 40 }, { b: 20 }, 'teethApart', 36 * sin(22.5)],
  ['triangular-spline', { T: 50, D: 20 }, { m: 0.5, da: 17 }, 'pointed', 20 - Math.PI / 2],
  ['polygon-joint', { z: 6, d: 40 }, { a: 25 }, 'side', 20],
  ['clamp-joint', { T: 200, d: 40, thread: 'M10' }, { screwRow: 20 }, 'screwHeads', 30],
  // МУВП-250 has six pins of Ø14 on a circle of Ø105.
  ['coupling', muvp, { outerDiameter: 110 }, 'rim', 105 + 14],
  ['coupling', muvp, { coupling: 'МУВП-250', pinCircle: 40 }, 'clearOfBore', 38 + 14],
  ['coupling', muvp, { pinCount: 24 }, 'pinsApart', 105 * sin(7.5)],
  // The cover has M12 bolts and the feet M16; a cap of Ø80 has M8 screws on a circle of Ø100.
  ['housing', housing, { flangeWidth: 15 }, 'flangeHoldsBolt', 24],
  ['housing', housing, { footWidth: 20 }, 'footHoldsBolt', 32],
  ['housing', housing, { capCircle1: 85 }, 'screwsClearBore1', 96],
  ['housing', housing, { capDiameter1: 104 }, 'capCoversScrews1', 112],
  ['housing', housing, { capScrews1: 20 }, 'screwsFit1', (Math.PI * 100) / 20],
  ['housing', housing, { capWall1: 30 }, 'capIsHollow1', 20],
];

describe('a pin that breaks a part', () => {
  it.each(limits)('of %s %j, pinned %j, is held by %s to its true limit', (id, given, pins, name, limit) => {
    const check = run(id, given, pins).calculation.checks.find((one) => one.id === name);
    expect(check?.verdict).toBe('fail');
    expectValues({ limit: check.limit.value ?? check.limit }, { limit }, 0.002);
  });
});
