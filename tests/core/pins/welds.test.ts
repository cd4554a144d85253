import { describe, expect, it } from 'vitest';
import { answerRequest } from '../../../src/core/request';
import { byDepth } from '../../support/depth';
import { expectValues, run } from '../../support/run';
import { differs, exceeds, unguardedPins } from './trials';

const COUNTS = /^(welds|spots|rows|perRow|perRowMax|pitchFactor|panels|stiffeners|courses|sheetsPerCourse)$/;

/** Areas and moments are rounded by hand to three digits. */
const misses = (name, actual, expected) => differs(name, actual, expected, 0.006 * expected);

const stubby = (leg, length) => exceeds('four legs over the weld', 4 * leg, length, 0.3);

function member(v, { load }) {
  const across = v.thickness ?? v.throat;
  if (load === 'bending') return [misses('the modulus', v.W, (across * v.length ** 2) / 6)];
  return [misses('the area', v.area, across * v.length), v.throat && stubby(v.throat, v.length)];
}

const fillet = (v) => [
  exceeds('the welds over their seams', v.lengthEffective, v.welds * v.length),
  exceeds('the leg over its limit', v.leg, v.legMax),
  stubby(v.leg, v.length),
];

function butt(v) {
  if (v.diameter) return [differs('the bore', v.bore, v.diameter - 2 * v.thickness), v.bore <= 0 && 'no bore'];
  return [
    exceeds('the weld over its seam', v.lengthEffective ?? 0, v.length),
    v.angle && differs('the seam', v.seamLength, v.length / Math.cos((v.angle * Math.PI) / 180)),
  ];
}

const spot = (v) => [
  exceeds('the spots over their places', v.spots, v.rows * v.perRow),
  v.perRow > 1 && exceeds('a spot over the pitch', v.d, v.pitch),
  v.rows > 1 && exceeds('a spot over the pitch of rows', v.d, v.pitchMin),
  exceeds('a spot over the edge', v.d / 2, v.edge),
  exceeds('a row over the sheet', (v.perRow - 1) * (v.pitch ?? 0) + 2 * v.edge, v.length),
  exceeds('the rows over the sheet', (v.rows - 1) * v.pitchMin + 2 * v.edge, v.width),
];

function rolled(width, thickness, area) {
  const plates = width ** 2 - (width - thickness) ** 2;
  return [
    exceeds('the thickness over the width', thickness, width),
    differs('the area', area, 1.01 * plates, 0.026 * plates),
  ];
}

const angle = (v) => [
  ...rolled(v.width, v.thickness, v.area),
  exceeds('the leg over its limit', v.leg, v.legMax),
  stubby(v.leg, Math.min(v.toeLength, v.heelLength)),
];

const truss = (v) => [
  exceeds('the welds over the gusset', v.chordWeldLength, 4 * v.gussetLength),
  stubby(v.chordLeg, v.gussetLength),
  ...[1, 2].flatMap((i) => [
    ...['heel', 'toe'].map((side) => stubby(v[`${side}Leg${i}`], v[`${side}Length${i}`])),
    ...rolled(v[`width${i}`], v[`thickness${i}`], v[`area${i}`]),
    exceeds('the heel leg', v[`heelLeg${i}`], v[`legMax${i}`]),
    exceeds('the toe leg', v[`toeLeg${i}`], v[`thickness${i}`]),
  ]),
];

/** The outline less its hollows. */
function plates(v) {
  const { flangeWidth: b, flangeThickness: tf, webHeight: hw, webThickness: tw, webGap } = v;
  const [webs, h] = [webGap ? 2 * tw : tw, hw + 2 * tf];
  const websAcross = webGap ? (webGap + 2 * tw) ** 3 - webGap ** 3 : tw ** 3;
  return [
    differs('the height', v.h, h),
    misses('the area', v.area, b * h - (b - webs) * hw),
    misses('Ix', v.Ix, (b * h ** 3 - (b - webs) * hw ** 3) / 12),
    misses('Iy', v.Iy, (2 * tf * b ** 3 + hw * websAcross) / 12),
    misses('the moment of a flange', v.flangeMoment, (b * (h ** 2 - hw ** 2)) / 8),
    exceeds('the webs over the flange', webs + (webGap ?? 2 * v.leg), b),
    exceeds('the leg over its limit', v.leg, v.legMax),
  ];
}

const beam = (v) => [
  ...plates(v),
  misses('the modulus', v.W, v.Ix / (v.h / 2)),
  differs('the panels together', v.panels * v.stiffenerPitch, v.span),
  differs('the stiffeners', v.stiffeners, v.panels + 1),
];

const column = (v) => [
  ...plates(v),
  misses('the radius of gyration', v.rMin, Math.sqrt(Math.min(v.Ix, v.Iy) / v.area)),
];

const tankWall = (v) => [differs('the radius', v.r, v.D / 2), exceeds('the wall over the radius', v.thickness, v.r)];

const vessel = (v) => [
  differs('the middle of the wall', v.r, v.D / 2 + v.thicknessNet / 2),
  exceeds('the net wall', v.thicknessNet, v.thickness - v.allowance),
  exceeds('the wall over the radius', v.thicknessNet, v.r),
];

const sphere = (v) => [...vessel(v), exceeds('the contents', v.volume, (1.002 * Math.PI * (v.D / 1000) ** 3) / 6)];

const tank = (v) => [
  differs('the height', v.H, v.courses * v.sheetWidth),
  differs('the girth', Math.PI * v.D, v.sheetsPerCourse * v.sheetLength),
  differs('the radius', v.r, v.D / 2),
  exceeds('the contents', v.volume, 1.006 * Math.PI * (v.r / 1000) ** 2 * (v.H / 1000)),
  ...Array.from({ length: v.courses }, (_, below) =>
    differs('a head', v[`head${below + 1}`], v.H - below * v.sheetWidth),
  ),
];

describe('no pin makes an impossible weldment that passes', () => {
  const flank = { direction: 'flank', thickness: 6 };
  const shapes = [{}, { section: 'box' }];
  const checked = { mode: 'check', runOffTabs: false };

  it.each([
    ['welded-member', member, [{}, { load: 'bending' }, { load: 'filletShear' }]],
    ['fillet-weld', fillet, [{ thickness: 4 }, { mode: 'length', ...flank }, { mode: 'check', length: 80, ...flank }]],
    ['butt-weld', butt, [checked, { load: 'oblique', runOffTabs: false }, { load: 'tubeTension' }, { Q: 900, T: 5 }]],
    ['spot-weld', spot, [{}, { N: 30000, width: 120 }, { load: 'pullOff', N: 1000 }, { N: 3000, spots: 4 }]],
    ['angle-weld', angle, [{}, { byCentroid: true }, { width: 85, thickness: 7 }, { width: 90 }, { area: 1060 }]],
    ['truss-node', truss, [{}, { pickAngles: true }]],
    ['tank-wall', tankWall, [{}]],
    ['pressure-vessel', vessel, [{}, { shape: 'sphere', thickness: 20 }]],
    ['spherical-tank', sphere, [{}]],
    ['vertical-tank', tank, [{}, { volume: 700 }]],
  ])('%s', (id, faultsOf, requests) => {
    expect(unguardedPins(id, requests, faultsOf, { also: COUNTS })).toEqual([]);
  });

  it.each([
    ['welded-beam', beam, byDepth([{}], shapes)],
    ['welded-column', column, byDepth([{ section: 'box' }], shapes)],
  ])('%s', (id, faultsOf, requests) => {
    const options = { also: COUNTS, factors: byDepth([0.88, 1.12], undefined), pairs: byDepth(4, 40) };
    expect(unguardedPins(id, requests, faultsOf, options)).toEqual([]);
  });
});

describe('a leg out of all proportion', () => {
  it.each([
    ['fillet-weld', {}, { leg: 30 }, 'weldLength'],
    ['fillet-weld', { mode: 'check', leg: 30 }, {}, 'weldLength'],
    ['welded-member', { load: 'filletShear' }, { throat: 250 }, 'weldLength'],
    ['truss-node', {}, { chordLeg: 100 }, 'chordLegSize'],
  ])('fails in %s %j %j', (id, given, pins, check) => {
    expect(run(id, given, pins).notPassed).toEqual([check]);
  });
});

describe('a sound pin is obeyed', () => {
  it('builds a beam around its pinned web', () => {
    const { values, notPassed } = run('welded-beam', {}, { webHeight: 1500 });
    expect([values.h, notPassed]).toEqual([1500 + 2 * values.flangeThickness, []]);
  });

  it('takes the area of the angle that a pinned thickness makes', () => {
    // ГОСТ 8509 gives 12.28 cm² for 90×7, and has no 90×6.5.
    expectValues(run('angle-weld', {}, { thickness: 7 }).values, { area: 1228, N: 200 * 1228 });
    expectValues(run('angle-weld', {}, { thickness: 6.5 }).values, { area: 90 ** 2 - 83.5 ** 2 });
    expectValues(run('truss-node', {}, { width2: 90, thickness2: 7 }).values, { area2: 1228 });
  });

  it('lays a smaller leg on an angle', () => {
    expect(run('angle-weld', {}, { leg: 5 }).notPassed).toEqual([]);
  });
});

describe('an input that others replace', () => {
  const hintsOf = (calculator, given) => (answerRequest({ calculator, given }, 'en').hints ?? []).map(({ id }) => id);

  it.each([
    ['butt-weld', { sigmaBase: 200, sigmaAllow: 150 }, ['sigmaBase']],
    ['fillet-weld', { electrode: 'E42', Rwun: 490 }, ['electrode']],
    ['angle-weld', { process: 'automatic', position: 'boat', beta: 0.8 }, ['position']],
    ['truss-node', { process: 'automatic', beta: 0.8, Rwf: 185 }, ['process']],
  ])('gets a hint in %s', (calculator, given, ids) => {
    expect(hintsOf(calculator, given)).toEqual(ids);
  });
});
