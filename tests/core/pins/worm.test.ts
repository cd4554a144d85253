import { describe, expect, it } from 'vitest';
import { expectValues, run } from '../../support/run';
import { differs, exceeds, unguardedPins } from './trials';

const COUNTS = /(^|\.)(z1|z2|q|x|uActual|boltCount)$/;

function meshFaults({ m, q, z1, z2, x, aw, d1, d2, dw1, dw2, da1, da2, df1, df2, daM2, b1, b2, gammaW, uActual }) {
  const chord = 2 * Math.sqrt((da2 / 2) ** 2 - (aw - da1 / 2) ** 2);
  return [
    // The unshifted distance may be rounded to whole millimetres.
    differs('aw', aw, m * ((q + z2) / 2 + x), 0.56),
    differs('ratio', uActual, z2 / z1),
    differs('d1', d1, m * q),
    differs('d2', d2, m * z2),
    differs('dw1', dw1, m * (q + 2 * x)),
    differs('dw2', dw2, d2),
    differs('worm addendum', da1, d1 + 2 * m),
    differs('worm dedendum', df1, d1 - 2.4 * m),
    differs('wheel addendum', da2, d2 + 2 * m * (1 + x)),
    differs('wheel depth', df2, da2 - 4.4 * m),
    differs('lead angle', gammaW, (Math.atan(z1 / (q + 2 * x)) * 180) / Math.PI),
    exceeds('shift', Math.abs(x), 1, 0.006),
    exceeds('undercut', 1 - x, (z2 / 2) * Math.sin(Math.PI / 9) ** 2, 0.01),
    exceeds('throat', da2, daM2),
    exceeds('outside diameter', daM2, da2 + 2 * m + 1),
    exceeds('the wheel’s chord in the thread', chord, b1),
    exceeds('wheel width', b2, da1),
    exceeds('half of the worm', da1 / 2, b2),
  ];
}

function bodyFaults({ m, b2, df2, da1, bore, hubDiameter, hubLength, rim, web, centreDiameter, ...held }) {
  const { setScrew, bolt, boltCircle, boltCount, flange, sleeve } = held;
  return [
    exceeds('keyway', 1.3 * bore, hubDiameter),
    exceeds('hub', hubDiameter, centreDiameter ?? df2),
    exceeds('rim', bore + 2 * rim, df2),
    exceeds('thin rim', m, rim),
    exceeds('web', web, Math.min(b2, hubLength)),
    centreDiameter && exceeds('bronze under the teeth', centreDiameter + 2 * m, df2),
    setScrew && exceeds('set screw', centreDiameter + setScrew, df2),
    bolt && exceeds('bolts outside', boltCircle + bolt, centreDiameter),
    bolt && exceeds('bolts in the hub', hubDiameter + bolt, boltCircle),
    bolt && exceeds('bolts in one another', bolt * boltCount, Math.PI * boltCircle),
    flange && exceeds('flange', flange, b2),
    sleeve && exceeds('worm in the sleeve', da1, sleeve),
  ];
}

const faultsOf = (values) => [...meshFaults(values), ...bodyFaults(values)];
const ofStage = (values) =>
  Object.fromEntries(
    Object.entries(values).flatMap(([id, value]) => (id.startsWith('worm1.') ? [[id.slice(6), value]] : [])),
  );

describe.each([undefined, 'dunaev'])('a pinned size of a worm gear, by %s', (textbook) => {
  it('gives a gear that can be made, or is named by a check', () => {
    const requests = [
      { bearingBore: 72 },
      { T2: 1800, n2: 72, u: 10, rimJoint: 'bolted', fitClosely: true },
      { T2: 125, n2: 10, u: 63 },
    ].map((given) => ({ ...given, textbook }));
    expect(unguardedPins('worm-gear', requests, faultsOf, { also: COUNTS })).toEqual([]);
  });

  it('does so inside a drive', () => {
    const given = { scheme: ['coupling', 'worm', 'coupling'], power: 3, rpm: 50, textbook };
    const options = { only: /^worm1\./, also: COUNTS, factors: [0.88, 1.12], pairs: 0 };
    expect(unguardedPins('drive', [given], (values) => faultsOf(ofStage(values)), options)).toEqual([]);
  });
});

describe('the rest of a worm gear', () => {
  const load = { T2: 1000, n2: 30, u: 20 };

  it.each([
    // 0.5·10·(10 + 40), and 0.5·8·(16 + 40) + 1.
    [250, { m: 10, q: 10, z2: 40, x: 0 }],
    [225, { m: 8, q: 16, z2: 40, x: 0.125 }],
  ])('follows a centre distance of %d', (aw, expected) => {
    const { values, notPassed } = run('worm-gear', load, { aw });
    expectValues(values, expected);
    expect(notPassed).toEqual([]);
  });

  it('gives up a tooth where no pair closes the mesh', () => {
    // 190/8 − 0.5·(10 + 39) = −0.75; with 40 teeth it would be −1.25.
    expectValues(run('worm-gear', load, { aw: 190, m: 8, q: 10 }).values, { z2: 39, x: -0.75 });
  });

  it('follows a centre distance that is too small, and fails in contact', () => {
    const { values, notPassed } = run('worm-gear', load, { aw: 125 });
    expectValues(values, { m: 5 });
    expect(notPassed).toContain('contact');
    expect(notPassed).not.toContain('shift');
  });

  it('measures the gap that a wrong unshifted distance leaves', () => {
    // x = (200 − 196)/8 = 0.5, so the working circles take 0.5·(88 + 320) = 204.
    const { values, notPassed } = run('worm-gear', load, { m: 8, q: 10, aw: 200, awUnshifted: 196 });
    expectValues(values, { meshGap: 4 });
    expect(notPassed).toContain('mesh');
  });

  it('follows a shift', () => {
    const { values, notPassed } = run('worm-gear', load, { x: 0.5 });
    expectValues(values, { aw: 204, dw1: 88, da2: 344 });
    expect(notPassed).toEqual([]);
  });

  it('names an undercut that the shift’s own limit lets through', () => {
    // The least shift for 28 teeth is 1 − 14·sin²20° = −0.64.
    expect(run('worm-gear', { T2: 200, n2: 100, u: 7 }, { x: -0.9 }).notPassed).toContain('undercut');
  });

  it('accepts sizes rounded as for a drawing', () => {
    expect(run('worm-gear', load, { b1: 220, b2: 71, daM2: 348, web: 20, hubDiameter: 130 }).notPassed).toEqual([]);
  });

  it('carries a pinned centre distance to the shafts and the housing', () => {
    const given = { scheme: ['coupling', 'worm', 'coupling'], power: 3, rpm: 72 };
    const [free, held] = [{}, { 'worm1.aw': 250 }].map((pins) => run('drive', given, pins));
    expect([held.values['housing.distance'], ...held.notPassed]).toEqual([250]);
    expect(held.values['worm1.dw1'] + held.values['worm1.d2']).toBeCloseTo(500);
    expect(held.values['layout.innerLength']).toBeGreaterThan(free.values['layout.innerLength']);
  });
});
