import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { weldedColumn } from '../../../src/core/welding/column/calculator';
import { endConditions, steelClasses } from '../../../src/core/welding/column/tables';
import { expectValues, run, SEED } from '../../support/run';

const column = (given, pins) => run('welded-column', given, pins);
const example = { N: 940000, steel: 'C46/33', sigmaAllow: 240, length: 8000, mu: 1 };
const plates = (flangeWidth, flangeThickness, webHeight, webThickness) => ({
  flangeWidth,
  flangeThickness,
  webHeight,
  webThickness,
});

function expectWellSized({ values, notPassed, problems }) {
  expect([...notPassed, ...problems]).toEqual([]);
  expect(values.sigma).toBeLessThanOrEqual(values.sigmaAllow);
  expect(Math.max(values.sigma / values.sigmaAllow, values.slenderness / 120)).toBeGreaterThanOrEqual(0.9);
}

describe('the welded column', () => {
  it('fails the example’s first trial', () => {
    const { values, checks } = column(example, plates(280, 10, 200, 8));
    expectValues(values, { area: 7200, Iy: 36.595e6, slenderness: 112.21, phi: 0.39906, sigma: 327.16 });
    expect(checks).toMatchObject({ buckling: 'fail', webStability: 'pass' });
  });

  it('passes the example’s second trial, with no rib and half its shear force', () => {
    const { values, notPassed } = column(example, plates(320, 10, 250, 8));
    expectValues(values, { area: 8400, Ix: 118.63e6, Iy: 54.624e6, slenderness: 99.206, phi: 0.48843, sigma: 229.11 });
    expectValues(values, { webRatio: 31.25, webLimit: 75, Q: 16800, tauWeld: 8.416, tauWeldAllow: 156 });
    expect([notPassed, values.ribWidth]).toEqual([[], undefined]);
  });

  it('starts unaided from the example’s first trial, and shows it', () => {
    const [first] = column(example).trials;
    expect(Object.fromEntries(first.values.map(({ id, value }) => [id, value]))).toMatchObject(plates(280, 10, 200, 8));
    expect(first.failed.map(({ id }) => id)).toEqual(['buckling']);
  });

  it('works out a box', () => {
    expectValues(column({ ...example, section: 'box' }, plates(240, 10, 200, 8)).values, {
      area: 8000,
      Ix: 63.627e6,
      Iy: 52.548e6,
      slenderness: 98.709,
      phi: 0.49246,
      sigma: 238.6,
    });
  });

  it('reads μ from the ends and the allowable stress from the steel', () => {
    expect(endConditions.map((ends) => column({ ends }).values.mu)).toEqual([2, 0.7, 1, 0.5]);
    expect(['C38/23', 'C46/33'].map((steel) => column({ steel }).values.sigmaAllow)).toEqual([160, 240]);
  });

  it('sizes a rib for a slender web, which then holds', () => {
    const slender = plates(320, 12, 700, 6);
    const { values, checks } = column(example, slender);
    expect([checks.webStability, values.ribWidth, values.ribThickness]).toEqual(['fail', 60, 6]);
    expect(column({ ...example, longitudinalRib: true }, slender).checks.webStability).toBe('pass');
  });

  it.each(['I', 'box'])('brings every variant within 5 %% of the allowable stress as %s', (section) => {
    for (const { given } of weldedColumn.presets) {
      const result = column({ ...given, section });
      expectWellSized(result);
      expect(result.values.sigma).toBeGreaterThanOrEqual(0.95 * 240);
    }
  });

  it('sizes any usual column to 90 % of the limit that governs it', () => {
    const givens = fc.record({
      N: fc.integer({ min: 4, max: 60 }).map((hundreds) => hundreds * 100000),
      length: fc.integer({ min: 3, max: 12 }).map((metres) => metres * 1000),
      ends: fc.constantFrom(...endConditions),
      steel: fc.constantFrom(...steelClasses),
      section: fc.constantFrom('I', 'box'),
    });
    fc.assert(
      fc.property(givens, (given) => expectWellSized(column(given))),
      { seed: SEED, numRuns: 50 },
    );
  });

  it.each([{ flangeWidth: 300 }, { flangeThickness: 16 }, { webHeight: 400 }, { webThickness: 12 }, { phiTrial: 0.8 }])(
    'sizes the rest around %o',
    (pins) => {
      const result = column(example, pins);
      expectWellSized(result);
      expect(result.values).toMatchObject(pins);
    },
  );

  it('names the cause when a pinned section is past the table of φ', () => {
    const { problems, checks } = column(example, plates(100, 10, 100, 6));
    expect(problems.map(({ id }) => id)).toEqual(['phi']);
    expect(checks).toMatchObject({ slenderness: 'fail', buckling: 'not-computed' });
  });
});

describe('the column’s plates', () => {
  it('are first guessed from the area at φ = 0.6', () => {
    const area = 940000 / (0.6 * 240);
    const { values } = column({ ...example, sigmaAllow: undefined }, { ...plates(320, 10, 250, 8), phiTrial: 0.6 });
    expectValues(values, { sigmaAllowExact: 330 / 1.4, areaReq: area, flangeArea: 0.4 * area });
    expectValues(values, { flangeEstimate: Math.sqrt((0.4 * area) / 26), webEstimate: (0.2 * area) / 250 });
    expectValues(values, { flangeWidthMin: (0.4 * area) / 10, webHeightMin: 0.7 * 320 });
  });

  it('hold their overhang by the reduced slenderness, taken between 0.8 and 4', () => {
    const root = Math.sqrt(210000 / 330);
    const at = (length) => column({ ...example, length }, plates(320, 10, 250, 8)).values;
    expectValues(at(8000), { flangeRatio: 15.6, flangeRatioLimit: 0.36 * root + 9.9206, deviation: -4.5375 });
    expectValues(at(1000), { flangeRatioLimit: 0.44 * root, webLimit: 40 * Math.sqrt(210 / 240) + 0.4 * 12.4 });
    expectValues(at(9000), { flangeRatioLimit: 0.76 * root });
  });

  it('share a box’s area between two webs', () => {
    const { values } = column({ ...example, section: 'box' }, { ...plates(250, 10, 200, 6), phiTrial: 0.6 });
    expectValues(values, { webEstimate: (0.4 * 940000) / (0.6 * 240) / 400, flangeRatio: values.webGap / 10, h: 220 });
  });

  it('halve the web with a rib', () => {
    const { values } = column({ ...example, longitudinalRib: true }, plates(320, 10, 250, 8));
    expectValues(values, { webRatio: 125 / 8, ribWidthMin: 80, ribThicknessMin: 6 });
  });
});
