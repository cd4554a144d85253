import { describe, expect, it } from 'vitest';
import { byDepth } from '../../support/depth';
import { expectValues, run } from '../../support/run';
import { twoStage } from '../drive/assignments';
import { differs, exceeds, partsOf, unguardedPins } from './trials';

const dunaev = { textbook: 'dunaev' };
const COUNTS = /(^|\.)(z|keyCount|screws|taper|heightFactor|ES|ei|es|Td|Nmin|Nmax)$/;
const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);

/** A keyway whose floor lies above the chord of its width has no walls. */
const keyway = ({ d, b, h, t1 }) => [
  exceeds('the width over its share of the shaft', b, d / 3 + 2),
  exceeds('the floor of the keyway', d / 2 - t1, Math.sqrt(d ** 2 - b ** 2) / 2),
  exceeds('the depth over the radius', t1, 0.53 * d),
  exceeds('the depth over the height', t1, h),
];

const parallel = (v) => [
  exceeds('the depth over a third of the shaft', v.t1, v.d / 3),
  ...keyway(v),
  exceeds('the key over both keyways', v.h, v.t1 + v.t2),
  exceeds('the key over its hub', v.length, v.hubLength),
  exceeds('the contact over half the height', v.K, v.h / 2),
  exceeds('the working length', v.lp, v.length - { round: 1, 'one-round': 0.5, flat: 0 }[v.ends] * v.b),
];

const woodruff = (v) => [
  ...keyway(v),
  exceeds('the key over both keyways', v.h, v.t1 + v.t2),
  exceeds('the segment over a half disc', v.h, v.D / 2),
  exceeds('the key over its disc', v.length, v.D),
  exceeds('the contact over what stands out', v.K, v.h - v.t1),
  exceeds('the keys over their hub', v.keyCount * v.length, v.hubLength),
];

const taper = (v) => [
  exceeds('the depth over a third of the shaft', v.t1, v.d / 3),
  ...keyway(v),
  exceeds('the keyways over the wedge', v.t1 + v.t2, v.h),
  exceeds('the wedge over the keyways', v.h, v.t1 + v.t2 + 0.6),
  exceeds('the key over its hub', v.length, v.hubLength),
];

const round = (v) => [exceeds('the pin over its share of the shaft', v.dk, v.d / 3 + 2)];

const tangential = (v) => [
  exceeds('the depth', v.t, v.d / 4),
  differs('the corner of the keyway from the axis', Math.hypot(v.b, v.d / 2 - v.t), v.d / 2),
  exceeds('the contact', v.K, v.t - v.chamfer),
];

const straight = (v) => [
  exceeds('the root over the tips', v.d, v.D, 0),
  exceeds('the teeth over the root circle', v.z * v.d * Math.asin(v.b / v.d), Math.PI * v.d, 0.06 * v.z),
  differs('the mean diameter', v.dMean, (v.d + v.D) / 2),
  exceeds('the contact', v.h, (v.D - v.d) / 2 - 2 * v.chamfer),
];

const involute = (v) => [
  differs('the pitch circle', v.dMean, v.m * v.z),
  exceeds('the pitch circle over the tips', v.m * v.z, v.D),
  exceeds('the shift', v.D - v.m * v.z, 3 * v.m),
  exceeds('the root', v.df, v.D - 2 * v.m),
  exceeds('the contact', v.h, v.m),
];

const triangular = (v) => [
  differs('the pitch circle', v.dMean, v.m * v.z),
  exceeds('the pitch circle over the tips', v.dMean, v.D),
  exceeds('the root over the pitch circle', v.da, v.dMean),
  exceeds('the tooth over a sharp one', (v.D - v.da) / 2, (Math.PI * v.m) / 2 / tan(v.spaceAngle / 2)),
  exceeds('the contact', v.h, (v.D - v.da) / 2),
];

const polygon = (v) => [
  v.z < 3 && 'under three faces',
  exceeds('the face over the side', v.a, 1.001 * v.d * Math.sin(Math.PI / v.z)),
];

const screw = (v) => [
  differs('the thread', v.threadDiameter, Number(v.thread.match(/\d+/)[0])),
  exceeds('the core', v.minor, v.threadDiameter - v.pitch),
];

const cone = (v) => [
  ...screw(v),
  exceeds('the bore over the hub', v.d, v.hubDiameter, 0),
  differs('the small end', v.dSmall, v.d - v.length / v.taper),
  differs('the middle', v.dMean, (v.d + v.dSmall) / 2),
  differs('the angle', v.alpha, (Math.atan(0.5 / v.taper) * 180) / Math.PI),
  exceeds('the thread over the small end', v.threadDiameter, v.dSmall),
];

const clamp = (v) => [...screw(v), exceeds('the heads over the hub', 1.5 * v.screws * v.threadDiameter, v.length)];

function pressed(v, { scatter } = {}) {
  const half = (scatter === 'probable' ? Math.hypot(v.ES, v.es - v.ei) : v.ES + v.es - v.ei) / 2;
  const mean = (v.es + v.ei - v.ES) / 2;
  return [
    exceeds('the bore over the hub', v.d, v.hubDiameter, 0),
    exceeds('the hollow over the shaft', v.bore ?? 0, v.d, 0),
    exceeds('the lower deviation over the upper', v.ei, v.es, 0.5),
    exceeds('the least interference', v.Nmin, mean - half, 1),
    exceeds('the interference over the greatest', mean + half, v.Nmax, 1),
  ];
}

const onSeat = (faultsOf) => (v, seat) => [...faultsOf(v), exceeds('the spline over its seat', v.D, seat)];
const bored = (faultsOf) => (v, d) => faultsOf({ d, ...v });
const COMPARED = {
  ...Object.fromEntries(
    Object.entries({ parallel, woodruff, taper, round, tangential, cone, clamp }).map(([kind, of]) => [
      kind,
      bored(of),
    ]),
  ),
  square: bored(polygon),
  interference: bored(pressed),
  straight: onSeat(straight),
  involute: onSeat(involute),
  triangular: onSeat(triangular),
};

/** A kind that does not suit has no steps. */
const compared = (values) =>
  Object.entries(COMPARED).flatMap(([kind, faultsOf]) =>
    partsOf(values, new RegExp(`^${kind}\\.`)).flatMap((part) => faultsOf(part, values.d)),
  );

describe('no pin makes an impossible joint that passes', () => {
  it.each([
    [
      'parallel-key',
      parallel,
      [{}, dunaev, { hubLength: 60 }, { length: 70, ends: 'flat' }, { T: 900, d: 40, ends: 'one-round', ...dunaev }],
    ],
    ['woodruff-key', woodruff, [{}, dunaev, { T: 2, d: 10.2 }, { T: 120, length: 24 }, { T: 20, section: '5×9' }]],
    ['taper-key', taper, [{}, { length: 90, hubMaterial: 'iron' }, { T: 5, d: 14 }]],
    ['round-key', round, [{}, { length: 40 }, { T: 60, dk: 12, keyCount: 1 }]],
    ['tangential-key', tangential, [{}, { t: 20, chamfer: 1, length: 150 }]],
    ['straight-spline', straight, [{}, { z: 8, d: 36, D: 40, length: 50 }, { series: 'heavy', T: 1500 }]],
    ['involute-spline', involute, [{}, { D: 60, m: 2, length: 80 }, { centring: 'outer', T: 100 }]],
    ['triangular-spline', triangular, [{}, { D: 30, z: 36, m: 0.8, da: 28.2, length: 40 }, { spaceAngle: 60 }]],
    ['polygon-joint', polygon, [{}, { z: 6, d: 60, a: 28 }, { z: 3, a: 40 }]],
    ['interference-fit', pressed, [{}, { length: 70, bore: 25, assembly: 'heat', scatter: 'probable' }]],
    ['cone-joint', cone, [{}, { length: 80, hubDiameter: 100, thread: 'M30' }]],
    ['clamp-joint', clamp, [{}, { length: 100, screws: 3, style: 'split' }]],
  ])('%s', (id, faultsOf, requests) => {
    expect(unguardedPins(id, requests, faultsOf, { also: COUNTS })).toEqual([]);
  });

  it('joint-comparison', () => {
    const options = { also: COUNTS, factors: byDepth([0.5, 2], undefined) };
    expect(unguardedPins('joint-comparison', byDepth([dunaev], [{}, dunaev]), compared, options)).toEqual([]);
  });

  it('the keys of a drive', () => {
    const keys = (values) =>
      partsOf(values, /^shaft\d\.key\d\./).flatMap((hub) =>
        hub.joint === 'spline' ? onSeat(straight)(partsOf(hub, /^spline\./)[0], hub.d) : parallel(hub),
      );
    const requests = byDepth([{ ...twoStage, ...dunaev }], [twoStage, { ...twoStage, ...dunaev }]);
    const options = { only: byDepth(/^shaft3\.key1\./, /^shaft\d\.key/), factors: byDepth([0.5, 2], undefined) };
    expect(unguardedPins('drive', requests, keys, options)).toEqual([]);
    const splined = {
      ...options,
      only: /^shaft3\.key1\.spline\./,
      also: COUNTS,
      pins: { 'shaft3.key1.joint': 'spline' },
    };
    expect(unguardedPins('drive', [twoStage], keys, splined)).toEqual([]);
  });
});

describe('a key too large for its seat', () => {
  it.each([
    ['parallel-key', {}, { section: '32×18' }],
    ['taper-key', {}, { section: '32×18' }],
    ['woodruff-key', { T: 20, d: 24 }, { b: 10 }],
    ['round-key', {}, { dk: 20 }],
  ])('fails in %s', (id, given, pins) => {
    expect(run(id, given, pins).notPassed).toContain('keySuitsSeat');
  });

  it('is not the next section of the standard', () => {
    expect(run('parallel-key', {}, { section: '14×9' }).notPassed).toEqual([]);
  });
});

describe('a sound pin is obeyed', () => {
  const key = { T: 157.9, d: 42, length: 50 };

  it.each([
    ['a higher key', { h: 9, t2: 4.3 }, 9 - 5],
    ['a deeper keyway', { t1: 5.5 }, 8 - 5.5],
    ['a keyway so shallow that its own wall is crushed', { t1: 3, t2: 5.3 }, 3],
  ])('%s reaches the stress under the tabled height too', (_, pins, height) => {
    for (const book of [{}, dunaev]) {
      const { values, notPassed } = run('parallel-key', { ...key, ...book }, pins);
      expectValues(values, { sigma: (2000 * 157.9) / (42 * height * (50 - 12)) });
      expect(notPassed).toEqual([]);
    }
  });

  it('bears on h − t1 under the textbook, in the comparison too', () => {
    expect([
      run('joint-comparison').values['parallel.K'],
      run('joint-comparison', dunaev).values['parallel.K'],
    ]).toEqual([3.5, 8 - 5]);
  });

  it('takes the strength of a pinned shaft from its material', () => {
    const { values } = run('interference-fit', {}, { shaftMaterial: 'iron', hubMaterial: 'iron' });
    expect(values.shaftStrength).toBe(values.hubStrength);
  });
});

describe('keys under the textbook', () => {
  /** ГОСТ 23360: the greatest shaft for each width. */
  const WIDTHS = { 17: 5, 22: 6, 30: 8, 38: 10, 44: 12, 50: 14, 58: 16, 65: 18, 75: 20, 85: 22, 95: 25, 110: 28 };
  const RA40 = [20, 21, 22, 24, 25, 26, 28, 30, 32, 34, 36, 38, 40, 42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80];
  const NORMAL = [...RA40, 85, 90, 95, 100, 105, 110, 120, 125, 130, 140, 150, 160, 170, 180, 190, 200];

  it.each([3, 7.5])('have the section of their own seat and a hub of a normal length at %s kW', (power) => {
    const { values } = run('drive', { scheme: ['coupling', 'helical', 'helical', 'chain'], power, rpm: 30, ...dunaev });
    const keys = partsOf(values, /^shaft\d\.key\d\./).filter((hub) => hub.b);
    expect(keys.length).toBeGreaterThan(3);
    for (const { d, b, h, t1, K, hubLength } of keys) {
      expect([d, b, K]).toEqual([d, Object.entries(WIDTHS).find(([most]) => d <= most)[1], h - t1]);
      expect(NORMAL).toContain(hubLength);
    }
  });

  it('rounds the hub of a single key', () => {
    const hubOf = (book) => run('parallel-key', { length: 36, T: 100, ...book }).values.hubLength;
    expect([hubOf({}), hubOf(dunaev)]).toEqual([41, 42]);
  });
});
