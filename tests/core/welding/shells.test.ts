import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCalculator } from '../../../src/core/registry';
import { expectValues, run, SEED } from '../../support/run';

const variantsOf = (id) =>
  findCalculator(id)
    .presets.filter(({ kind }) => kind === 'variant')
    .map(({ given }) => run(id, given));

describe('the tank wall', () => {
  it('follows the worked example', () => {
    expectValues(run('tank-wall').values, { p: 0.075744, sigmaHoop: 75.744, sigmaMeridional: 12 });
  });

  it('fails three variants and gives the thickness that passes', () => {
    const outcomes = variantsOf('tank-wall').map(({ checks, values }) => `${checks.hoop} ${values.thicknessRequired}`);
    expect(outcomes).toEqual(['pass 3', 'pass 5', 'fail 6', 'fail 7', 'fail 7']);
  });
});

describe('the spherical tank', () => {
  it('rounds the example’s wall up', () => {
    expectValues(run('spherical-tank').values, { D: 10464, p: 0.33025, thicknessMin: 6.0512, thickness: 9 });
  });

  it('sizes every variant, and fails the book’s 8 mm', () => {
    expect(variantsOf('spherical-tank').map(({ values }) => values.thickness)).toEqual([9, 13, 12, 13, 15]);
    expect(run('spherical-tank', {}, { thickness: 8 }).notPassed).toEqual(['strength']);
  });
});

describe('the pressure vessel', () => {
  const vessel = { D: 990, p: 2, thickness: 10, allowance: 0 };

  it('gives the membrane stresses of each shape and side', () => {
    expectValues(run('pressure-vessel', vessel).values, { sigmaMeridional: 50, sigmaHoop: 100 });
    const outside = run('pressure-vessel', { ...vessel, shape: 'sphere', side: 'external' });
    expectValues(outside.values, { sigmaMeridional: -50, sigmaHoop: -50, sigmaMax: 50 });
  });

  it('sizes a wall that passes, and one a millimetre thinner does not', () => {
    const givens = fc.record({
      D: fc.integer({ min: 800, max: 4000 }),
      p: fc.integer({ min: 1, max: 10 }),
      weldFactor: fc.constantFrom(0.8, 1),
      shape: fc.constantFrom('cylinder', 'sphere'),
    });
    fc.assert(
      fc.property(givens, (given) => {
        const { values, notPassed } = run('pressure-vessel', given);
        expect(notPassed).toEqual([]);
        expect(run('pressure-vessel', { ...given, thickness: values.thickness - 1 }).notPassed).toEqual(['hoop']);
      }),
      { seed: SEED },
    );
  });

  it('refuses a wall within its allowance and a pressure that nothing holds', () => {
    expect(run('pressure-vessel', { thickness: 2 }).problems.map(({ id }) => id)).toEqual(['thickness']);
    expect(run('pressure-vessel', { p: 400 }).problems.map(({ id }) => id)).toEqual(['thicknessMin']);
  });
});

describe('the vertical tank', () => {
  it('arrives at the worked example unaided', () => {
    const { values } = run('vertical-tank');
    expectValues(values, { courses: 8, sheetsPerCourse: 16, H: 15920, r: 20346, volumeActual: 20705 });
    expectValues(values, { tMin1: 16.159, tMin2: 12.423, tMin3: 10.933, tMin4: 9.4114, tMin8: 3.3608 });
    expect([1, 2, 3, 4, 8].map((course) => values[`t${course}`])).toEqual([17, 13, 11, 10, 10]);
  });

  it('holds the volume of every variant, with half sheets', () => {
    const variants = variantsOf('vertical-tank');
    expect(variants.map(({ values }) => values.sheetsPerCourse)).toEqual([16, 16.5, 16.5, 17.5, 18]);
    expect(variants.flatMap(({ notPassed }) => notPassed)).toEqual([]);
  });

  it('fails a pinned course that is too thin, and too few sheets', () => {
    expect(run('vertical-tank', {}, { t2: 12, sheetsPerCourse: 15.5 }).notPassed).toEqual(['volume', 'course2']);
  });
});

describe('a vertical tank', () => {
  it('takes its ring of sheets from the volume, and weighs its wall', () => {
    // Eight courses of 1990 mm, and sixteen sheets of 7990 mm round.
    const { values } = run('vertical-tank', { volume: 20000 });
    const radius = Math.sqrt(20000 / (Math.PI * 15.92));
    const thicknesses = [1, 2, 3, 4, 5, 6, 7, 8].reduce((sum, course) => sum + values[`t${course}`], 0);
    expectValues(values, { rMin: 1000 * radius, sheetsExact: (2 * Math.PI * radius) / 7.99 });
    expectValues(values, { wallMass: 7.85 * 16 * 7.99 * 1.99 * thicknesses });
  });
});

describe('the wall of a shell', () => {
  it('of a sphere is stressed without its allowances', () => {
    const { values } = run('spherical-tank', {}, { weldFactor: 0.8, corrosionAllowance: 2, thickness: 12 });
    expectValues(values, { allowance: 3, thicknessNeeded: values.thicknessMin + 3, sigmaWeldAllow: (0.8 * 500) / 3.5 });
    expectValues(values, { sigma: (0.33025 * (10464 + 9)) / (4 * 9), wallRatio: 9 / 10464 });
  });

  it('of a vessel is weakened by its weld', () => {
    const { values } = run('pressure-vessel', { D: 1600, p: 1.6, weldFactor: 0.8, allowance: 3 });
    expectValues(values, { sigmaWeldAllow: 128, thicknessNeeded: (1.6 * 1600) / (2 * 128 - 1.6) + 3 });
  });

  it('of a tank is as thin as the hoop stress allows', () => {
    expectValues(run('tank-wall').values, { thicknessMin: (0.075744 * 6000) / 160, sigmaAtRequired: 0.075744 * 2000 });
  });
});
