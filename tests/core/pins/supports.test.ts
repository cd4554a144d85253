import { describe, expect, it } from 'vitest';
import { byDepth } from '../../support/depth';
import { expectValues, remarkIds, run } from '../../support/run';
import { twoStage } from '../drive/assignments';
import { differs, exceeds, partsOf, unguardedPins } from './trials';

const COUNTS = /(^|\.)(pinCount|teeth|diameterRatio|lengthRatio)$/;

const rolling = (v) =>
  [v, ...partsOf(v, /^floating\./)].flatMap(({ d, D }) => [
    exceeds('the bore over the outer ring', 1.05 * d, D),
    exceeds('the journal over the bore', v.bore, d),
  ]);

const journal = (v) => [differs('the load on the liner', v.p * v.d * v.length, v.Fr)];

const thrust = (v) => [
  exceeds('the hole over the face', v.d0, v.d, 0),
  exceeds('the area over the ring', v.area, (Math.PI * (v.d ** 2 - v.d0 ** 2)) / 4),
];

/** Forces balance whatever the lengths are. */
const loads = (v) => [
  v.xA === v.xB && 'one support',
  differs('the moment about A', v.RBz * (v.xB - v.xA), -v.Fz1 * (v.x1 - v.xA) - v.Fz2 * (v.x2 - v.xA), 1),
];

function section({ d, b = 0, h, t1 = 0, W, Wk, A = 0, largerDiameter = d }) {
  const depth = Math.min(t1, (h ?? 0) / 2);
  // No keyway of this width takes less than a slot at the level of its floor.
  const loss = (b * depth * (d / 2 - t1) ** 2 * 2) / d;
  return [
    b && exceeds('the floor of the keyway', d / 2 - t1, Math.sqrt(d ** 2 - b ** 2) / 2),
    b && exceeds('the depth over the height', t1, h),
    exceeds('the depth over the radius', t1, 0.53 * d),
    exceeds('the shaft over its shoulder', d, largerDiameter),
    exceeds('the modulus in bending', W, 0.101 * d ** 3 - loss),
    exceeds('the modulus in torsion', Wk, 0.202 * d ** 3 - loss),
    exceeds('the area', A, 0.81 * d ** 2 - b * depth),
  ];
}

function coupling(v) {
  const bore = Math.max(v.d1, v.d2);
  const [circle, pin] = [v.pinCircle ?? v.pitchDiameter, v.pinDiameter ?? 0];
  return [
    exceeds('the shaft over the largest bore', bore, v.mostBore),
    exceeds('the bore over the rim', bore, v.outerDiameter),
    circle && exceeds('the pins or teeth over the rim', circle + pin, v.outerDiameter),
    circle && exceeds('the bore over the pins or teeth', bore, circle - pin),
    pin && exceeds('the pins over their circle', v.pinCount * pin, Math.PI * circle),
    v.module && differs('the pitch circle', circle, v.module * v.teeth),
    v.pinGap && exceeds('the halves past the pins’ arm', v.gap, v.pinGap + 2),
    v.gap && differs('the length', v.length, v.hubLength1 + v.hubLength2 + v.gap),
  ];
}

describe('no pin makes an impossible support or coupling that passes', () => {
  it.each([
    ['rolling-bearings', rolling, [{}, { type: 'radial-ball' }, { type: 'angular-ball', mounting: 'fixed-floating' }]],
    ['plain-bearing', journal, [{}, { length: 70 }]],
    ['plain-thrust-bearing', thrust, [{}, { d0: 0 }]],
    ['shaft-loads', loads, [{}]],
    ['shaft-section', section, [{ Fa: 3000 }, { notch: 'fillet', Fa: 3000 }, { notch: 'smooth' }]],
    ['coupling', coupling, [{}, { kind: 'gear' }, { kind: 'oldham', n: 100 }, { T: 5, d1: 14, d2: 14 }]],
  ])('%s', (id, faultsOf, requests) => {
    expect(unguardedPins(id, requests, faultsOf, { also: COUNTS })).toEqual([]);
  });

  it('the couplings of a drive', () => {
    const couplings = (values) =>
      partsOf(values, /^coupling\d\./)
        .filter((part) => part.coupling)
        .flatMap(coupling);
    const only = byDepth(/^coupling1\./, /^coupling\d\./);
    const requests = byDepth([], [twoStage]).concat({ ...twoStage, textbook: 'dunaev' });
    const options = { only, also: COUNTS, factors: byDepth([0.5, 2], undefined) };
    expect(unguardedPins('drive', requests, couplings, options)).toEqual([]);
  });
});

describe('a sound pin is obeyed', () => {
  it('takes the pinned depth of a keyway off the section', () => {
    const loss = (14 * 7 * (50 - 7) ** 2) / (2 * 50);
    const { values } = run('shaft-section', {}, { t1: 7 });
    expectValues(values, { W: (Math.PI * 50 ** 3) / 32 - loss, Wk: (Math.PI * 50 ** 3) / 16 - loss });
  });

  it('takes the books’ 0.1d³ for a modulus', () => {
    expect(run('shaft-section', { notch: 'smooth' }, { W: 0.1 * 50 ** 3, Wk: 0.2 * 50 ** 3 }).notPassed).toEqual([]);
  });

  it('bends the pins across a wider gap only when that gap is theirs', () => {
    expect(run('coupling', {}, { gap: 100 }).notPassed).toEqual(['halvesMeet']);
    expect(run('coupling', {}, { gap: 8, pinGap: 8 }).notPassed).toEqual([]);
  });

  it('names a coupling that is bored past the catalog', () => {
    const result = run('coupling', { T: 60, d1: 32, d2: 32 }, { coupling: 'МУВП-125', mostBore: 32 });
    expect(result.notPassed).toEqual([]);
    expect(remarkIds(result)).toContain('designation.pin-and-bush');
  });
});
