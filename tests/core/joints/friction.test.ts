import { describe, expect, it } from 'vitest';
import { interferenceFits, shaftDeviations, standardTolerances } from '../../../src/core/catalog/fits';
import { readGrid } from '../../../src/core/sheet/read-table';
import { expectValues, problemIds, remarks, run, SEED } from '../../support/run';
import fc from 'fast-check';

/** Each step of sizes over 3 mm, with its geometric mean. */
const stepsOf = (keys) => keys.slice(1).map((size, index) => ({ size, mean: Math.sqrt(size * keys[index]) }));
const tolerance = (grade, size) => readGrid(standardTolerances, grade, size).value;
/** The standard rounds a deviation to a multiple that grows with it. */
const roundingOf = (exact) =>
  [
    [100, 1],
    [300, 2],
    [500, 5],
    [800, 10],
    [1000, 20],
    [2000, 50],
  ].find(([upTo]) => exact <= upTo)[1];

describe('the tables of ISO 286', () => {
  it('follow the formula of the standard tolerances', () => {
    for (const { size, mean } of stepsOf(standardTolerances.columns.keys)) {
      const unit = 0.45 * Math.cbrt(mean) + 0.001 * mean;
      for (const [grade, units] of [
        [6, 10],
        [7, 16],
        [8, 25],
      ]) {
        expect(Math.abs(tolerance(grade, size) - units * unit)).toBeLessThan(Math.max(1, 0.03 * units * unit));
      }
    }
  });

  it('follow the formulas of the fundamental deviations', () => {
    for (const { size, mean } of stepsOf(shaftDeviations.rows.keys).filter((step) => step.size > 50)) {
      const ei = (letter) => readGrid(shaftDeviations, size, letter).value;
      const slopes = { s: 0.4, t: 0.63, u: 1, v: 1.25, x: 1.6, z: 2.5 };
      for (const [letter, slope] of Object.entries(slopes)) {
        const exact = tolerance(7, size) + slope * mean;
        expect(Math.abs(ei(letter) - exact), `${letter} at ${size}`).toBeLessThanOrEqual(roundingOf(exact));
      }
      expect(Math.abs(ei('r') - Math.sqrt(ei('p') * ei('s')))).toBeLessThan(1.5);
      expect(Math.abs(ei('p') - tolerance(7, size) - 2.5)).toBeLessThanOrEqual(2.5);
    }
  });

  it('grow along every row and down every column', () => {
    const { cells } = shaftDeviations;
    for (const line of [...cells, ...cells[0].map((_, column) => cells.map((row) => row[column]))]) {
      const figures = line.filter((figure) => figure !== null);
      expect(figures).toEqual(figures.toSorted((a, b) => a - b));
    }
  });
});

describe('an interference fit', () => {
  const wheel = { T: 720, Fa: 1200, d: 60, length: 70, hubDiameter: 95, k: 3, assembly: 'heat' };

  it('is chosen for a given hub, past the fits that slip', () => {
    const joint = run('interference-fit', wheel);
    expectValues(joint.values, {
      p: 39.025,
      C2: 2.6273,
      Nneeded: 50.3,
      Nmin: 57,
      Nmax: 117,
      pMax: 109.19,
      hubStress: 363.29,
      temperature: 196.39,
    });
    expect(remarks(joint, 'result')).toEqual(['Посадка Ø60 H7/u7']);
    expect(joint.trials.map(({ values }) => values[0].value)).toContain('H7/t6');
    expect(joint.notPassed).toEqual([]);
  });

  it('gives the length and the pressing force for a given fit', () => {
    const { values } = run('interference-fit', { T: 400, d: 50, fit: 'H7/u7' });
    expectValues(values, { Nmin: 45, Nmax: 95, lengthMin: 62.576, length: 63, pressForce: 207180 });
  });

  it('narrows the interferences when they are taken as probable', () => {
    expectValues(run('interference-fit', { ...wheel, fit: 'H7/u7', scatter: 'probable' }).values, {
      Nmin: 65.787,
      Nmax: 108.213,
    });
  });

  it('reports a fit that slips, and one that bursts the hub', () => {
    expect(run('interference-fit', wheel, { fit: 'H7/s6' }).notPassed).toEqual(['grip']);
    expect(run('interference-fit', { ...wheel, fit: 'H8/z8' }).notPassed).toEqual(['hub', 'heating']);
    expect(problemIds(run('interference-fit', { fit: 'H7/p6' }))).toEqual(['pMin']);
    expect(problemIds(run('interference-fit', { d: 20, fit: 'H7/t6', bore: 20, hubDiameter: 20 }))).toEqual([
      'hubDiameter',
      'bore',
      'fit',
    ]);
  });

  it('does not pass a hub that holds only at an absurd length', () => {
    expect(run('interference-fit', { T: 5000, d: 50 }).notPassed).toEqual(['hubRatio']);
  });

  it('finds a fit whenever some fit of the table would do', () => {
    const cases = fc.record({
      d: fc.integer({ min: 25, max: 300 }),
      tau: fc.integer({ min: 2, max: 40 }),
      assembly: fc.constantFrom('press', 'heat'),
      hubMaterial: fc.constantFrom('steel', 'iron', 'bronze'),
      hasLength: fc.boolean(),
    });
    fc.assert(
      fc.property(cases, ({ d, tau, hasLength, ...rest }) => {
        const given = { T: (0.2 * d ** 3 * tau) / 1000, d, length: hasLength ? d : undefined, ...rest };
        const holds = (fit) => run('interference-fit', { ...given, fit }).notPassed.length === 0;
        expect(holds(undefined)).toBe(interferenceFits.rows.some(({ name }) => holds(name)));
      }),
      { seed: SEED, numRuns: 60 },
    );
  });
});

describe('tightened joints', () => {
  it('gives the force and the thread of a cone', () => {
    const { values } = run('cone-joint', { T: 800, d: 50, length: 60 });
    expectValues(values, { dMean: 47, p: 48.033, force: 72250, minorMin: 23.53 });
    expect(values.thread).toBe('M30');
    expect(run('cone-joint', { T: 800, d: 50, thread: 'M20' }).notPassed).toEqual(['screw']);
  });

  it('lengthens a cone until the hub stands its pressure', () => {
    expect(run('cone-joint', { T: 800, d: 50 })).toMatchObject({ values: { length: 34 }, notPassed: [] });
  });

  it('gives the force and the screws of a clamp', () => {
    const { values } = run('clamp-joint', { T: 200, d: 40 });
    expectValues(values, { force: 10000, screwStress: 235.91, length: 50 });
    expect(values.thread).toBe('M10');
    expectValues(run('clamp-joint', { T: 200, d: 40, seating: 'close' }).values, { force: 7957.7 });
    expect(run('clamp-joint', { T: 200, d: 40, length: 30 }).notPassed).toEqual(['screwRoom']);
  });
});

describe('the room that a tightened joint needs', () => {
  it('is set in a clamp by its screws or by the pressure', () => {
    // Each of two screws pulls 1.5·10 000/(5·2·0.15) = 10 000 N.
    const clamp = (pins) => run('clamp-joint', { T: 200, d: 40 }, { thread: 'M10', ...pins }).values;
    expectValues(clamp({ length: 50 }), { screwRow: 50, lengthMin: 50, p: 40000 / (40 * 50) });
    expectValues(clamp({ sigmaAllow: 10 }), { lengthMin: 40000 / (40 * 10) });
  });

  it('is set in a cone by Lamé’s stress in a hub of 1.6·d', () => {
    const pAllow = (540 * (1 - (50 / 80) ** 2)) / 2 / 2;
    expectValues(run('cone-joint', { T: 800, d: 50 }).values, {
      pAllow,
      lengthMin: (1.5 * 32000) / (Math.PI * 50 * 0.12 * pAllow),
    });
  });
});

describe('a hollow shaft under a press fit', () => {
  it('yields more, and is stressed most at its bore', () => {
    const { values } = run('interference-fit', { T: 400, d: 50, bore: 25, fit: 'H7/u7' });
    expectValues(values, { C1: 1.25 / 0.75 - 0.3, shaftStress: (2 * values.pMax) / 0.75 });
  });
});
