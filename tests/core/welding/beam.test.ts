import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plateThicknesses, plateWidths } from '../../../src/core/catalog/plates';
import { weldedBeam } from '../../../src/core/welding/beam/calculator';
import { expectValues, run, SEED } from '../../support/run';

const beam = (given, pins) => run('welded-beam', given, pins);
const examplePlates = { h: 1200, webThickness: 10, flangeWidth: 200, flangeThickness: 20 };

function expectSound({ values, notPassed, problems }) {
  expect([...notPassed, ...problems]).toEqual([]);
  expect(plateWidths.values).toContain(values.flangeWidth);
  expect(plateThicknesses.values).toContain(values.flangeThickness);
  expect(plateThicknesses.values).toContain(values.webThickness);
}

const bendingUsage = ({ values }) =>
  Math.max(values.sigma / values.sigmaAllow, values.deflection / values.deflectionAllow);
const LIMITS = /^(bending|shear|equivalent|localPressure|deflection|overallStability|webStability)/;
const governingUsage = ({ calculation }) =>
  Math.max(...calculation.checks.filter(({ id }) => LIMITS.test(id)).map(({ usage }) => usage));

describe('the welded beam', () => {
  it('follows the worked example, with its slips put right', () => {
    const { values, notPassed } = beam({}, { ...examplePlates, braceSpacing: 3000, psi: 1.8 });
    expectValues(values, { Mmax: 1080000, Qmax: 175000, Wreq: 6750000, hMin: 1015.9, hOpt: 1150.2 });
    expectValues(values, { Ix: 4085.8e6, Iy: 26.763e6, sigma: 158.6, tauSupport: 17.312, deflection: 28.842 });
    expectValues(values, { sigmaEq: 153.61, alpha: 0.6875, phi: 1.8865, sigmaLocal: 155.31, stiffenerSpacing: 1740 });
    expectValues(values, { sigma0: 557.37, webUsageMid: 0.8349, tauWeld: 14.44, tauWeldAllow: 104, panels: 10 });
    expect(notPassed).toEqual([]);
  });

  it('keeps the book’s φ for a stronger steel, and corrects it in a step of its own', () => {
    const { values } = beam({ sigmaAllow: 240 }, { ...examplePlates, braceSpacing: 4000, psi: 1.8 });
    expectValues(values, { phi: 1.0611, phiSteel: 0.70743, sigmaStable: 169.78 });
  });

  it('arrives at the example’s section unaided', () => {
    expectValues(beam({}).values, { ...examplePlates, leg: 5, stiffenerThickness: 6 }, 0);
  });

  it('works out a box', () => {
    const { values } = beam({ section: 'box' }, { h: 1200, webThickness: 8, flangeWidth: 400, flangeThickness: 12 });
    expectValues(values, {
      Ix: 5555.85e6,
      Iy: 710.945e6,
      sigma: 116.63,
      tauSupport: 11.058,
      It: 1966.69e6,
      Mcr: 30.2376e6,
    });
  });

  it('takes β and the allowable stress of the welds from the process', () => {
    const { values } = beam({ process: 'automatic', position: 'boat', wireDiameter: 4 }, examplePlates);
    expectValues(values, { betaF: 1.1, tauWeldAllow: 128, tauWeld: (14.44 * 0.7) / 1.1 });
  });

  it.each(['I', 'box'])('sizes every variant to 90 %% or more as %s', (section) => {
    for (const { given } of weldedBeam.presets) {
      const result = beam({ ...given, section });
      expectSound(result);
      expect(bendingUsage(result)).toBeGreaterThanOrEqual(0.9);
    }
  });

  it('sizes any usual beam to 90 % of the limit that governs it', () => {
    const givens = fc.record({
      span: fc.integer({ min: 6, max: 30 }).map((metres) => metres * 1000),
      q: fc.integer({ min: 5, max: 60 }),
      N: fc.integer({ min: 0, max: 60 }).map((tens) => tens * 10000),
      sigmaAllow: fc.constantFrom(160, 210, 240),
      spanToDeflection: fc.constantFrom(250, 400, 600),
      section: fc.constantFrom('I', 'box'),
    });
    fc.assert(
      fc.property(givens, (given) => {
        const result = beam(given);
        expectSound(result);
        expect(governingUsage(result)).toBeGreaterThanOrEqual(0.9);
      }),
      { seed: SEED, numRuns: 60 },
    );
  });

  it.each([{ h: 900 }, { h: 1450 }, { webThickness: 14 }, { flangeWidth: 360 }, { flangeThickness: 12 }])(
    'sizes the rest around %o',
    (pins) => {
      const result = beam({}, pins);
      expectSound(result);
      expect(result.values).toMatchObject(pins);
      expect(governingUsage(result)).toBeGreaterThanOrEqual(0.9);
    },
  );

  it('leaves a pinned section that fails as it is', () => {
    const { values, checks, trials } = beam({}, { ...examplePlates, h: 900 });
    expect([values.h, checks.bending, checks.deflection, trials]).toEqual([900, 'fail', 'fail', []]);
  });

  it('says so when no standard plates carry the load, or there is none', () => {
    expect(beam({ N: 5e8 }).problems[0].text).toMatch(/largest standard/);
    expect(beam({ N: 0, q: 0 }).problems.map(({ id }) => id)).toEqual(['N']);
  });
});

describe('the beam’s plates and stiffeners', () => {
  it('sizes them for the worked example', () => {
    // The web is 1160×10 and has 10·1160³/12 of the 6.75·10⁶·600 mm⁴; the flanges stand 590 mm from the axis.
    const { values } = beam({}, examplePlates);
    expectValues(values, { webEstimate: 7 + 3 * 1.0159, flangeArea: (4.05e9 - 1.30075e9) / 2 / 590 ** 2 });
    expectValues(values, { flangeWidthMin: 1200 / 6, flangeRatio: 100 / 20, legMin: 5, legMax: 12 });
    expectValues(values, { stiffeners: 11, stiffenerWidthMin: 1160 / 30 + 40, stiffenerThicknessMin: 80 / 15 });
    expectValues(beam({}, { ...examplePlates, flangeThickness: 10 }).values, {
      flangeWidthMin: (4.05e9 - 1.36919e9) / 2 / 595 ** 2 / 10,
    });
    expectValues(beam({}, { ...examplePlates, webThickness: 6 }).values, { legMin: 4, legMax: 7.2 });
  });

  it('spaces the stiffeners and the braces, and weighs the beam', () => {
    const { values } = beam({}, examplePlates);
    expectValues(values, { panelsExact: 16000 / 1740, stiffenerPitch: 1600, braceSpacing: 3000, webRatio: 120 });
    expectValues(values, { hNeeded: 1150.2, tauAllow: 96, mass: 7850 * 0.0196 * 16 });
  });

  it('holds a box against its critical moment, by Bredt’s torsion constant', () => {
    const { values } = beam({ section: 'box' }, { ...examplePlates, flangeWidth: 400 });
    const [width, height] = [values.webGap + 10, 1180];
    const It = (4 * (width * height) ** 2) / ((2 * width) / 20 + (2 * height) / 10);
    const Ix = (400 * 1200 ** 3 - 380 * 1160 ** 3) / 12;
    const Iy = (40 * 400 ** 3 + 2 * 1160 * 10 ** 3) / 12 + 2 * 11600 * (width / 2) ** 2;
    const critical = (Math.PI / 16000) * Math.sqrt(210000 * Iy * (210000 / 2.6) * It);
    expectValues(values, { It, Ix, Iy, Mcr: critical / 1000, phi: critical / (Ix / 600) / (1.5 * 160) });
    expectValues(values, { flangeWidthMin: 1200 / 3, flangeRatio: values.webGap / 20, flangeRatioLimit: 45 });
  });
});
