import { describe, expect, it } from 'vitest';
import { expectValues, run } from '../../support/run';

const underWheel = { d: 50, M: 250, T: 500, Fa: 2000, notch: 'keyway', pressFit: true, steel: '45-270' };

describe('strength of a shaft’s section', () => {
  it('weakens a section by its keyway and checks it at the peak', () => {
    // A 14×9 key takes 14·9·91²/800 = 1304 mm³ from each modulus.
    const { values } = run('shaft-section', underWheel);
    expectValues(values, { W: 10967.6, Wk: 23239.4, A: 1900.5, sigma: 52.463, tau: 47.333, ST: 6.8608 });
  });

  it('keeps only the worse of two notches', () => {
    // Bending: the fit's 4.5 against 2.2/0.81. Torsion: the keyway's 2.05/0.70 against 2.7.
    const { values } = run('shaft-section', underWheel);
    expectValues(values, { KSigmaD: 4.5989, KTauD: 2.9812, SSigma: 3.9111, STau: 6.9389, S: 3.4072 });
  });

  it('reverses the shear stress fully in a reversing drive', () => {
    expectValues(run('shaft-section', { ...underWheel, reversing: true }).values, { STau: 3.5858 });
  });

  it('reads a fillet’s row, and divides by the strengthening factor', () => {
    // t/r = 3, r/d = 0.02 at 900 MPa: Kσ = 2.2; an alloy steel of 40 mm has Kd = 0.73; induction hardening gives 1.5.
    const fillet = { d: 40, M: 200, T: 0, notch: 'fillet', largerDiameter: 44.8, radius: 0.8, pressFit: false };
    const { values } = run('shaft-section', { ...fillet, steel: '40X-270', strengthening: 'induction' });
    expectValues(values, { KSigma: 2.2, KSigmaD: 2.0751, S: 6.2073 });
  });

  // ГОСТ 25.504-82, appendix 5: smooth and notched specimens, small and of 30…40 mm.
  it.each([
    ['induction', 20, [1.3, 1.2], [1.6, 1.5]],
    ['nitriding', 15, [1.15, 1.1], [1.9, 1.3]],
    ['rolling', 20, [1.2, 1.1], [1.5, 1.3]],
    ['peening', 20, [1.1, 1.1], [1.4, 1.1]],
  ])('credits %s by the shaft’s size', (strengthening, small, smooth, notched) => {
    const factors = (shape) =>
      [small, small + 1, 90].map((d) => run('shaft-section', { d, strengthening, ...shape }).values.KVSigma);
    expect(factors({ notch: 'smooth', pressFit: false })).toEqual([...smooth, smooth[1]]);
    expect(factors({ notch: 'smooth', pressFit: true })).toEqual([...notched, notched[1]]);
    expect(factors({ notch: 'keyway', pressFit: false })).toEqual([...notched, notched[1]]);
  });

  it('takes 0.70 for the size of a carbon shaft of 100 mm', () => {
    expectValues(run('shaft-section', { ...underWheel, d: 100, pressFit: false }).values, { KdSigma: 0.7 });
  });

  it('fails a section that is too thin', () => {
    expect(run('shaft-section', { ...underWheel, d: 25 }).checks).toEqual({ static: 'fail', fatigue: 'fail' });
  });
});

describe('a fillet', () => {
  it.each([
    [43, 0.8, '2-2'],
    [44.8, 0.8, '3-2'],
    [44, 0.4, '5-1'],
    [48, 2, '2-5'],
  ])('from 40 to %d mm with a radius of %d takes the row %s', (largerDiameter, radius, filletCase) => {
    const { values } = run('shaft-section', { d: 40, notch: 'fillet', largerDiameter, radius });
    expectValues(values, { stepOverRadius: (largerDiameter / 2 - 20) / radius });
    expect(values.filletCase).toBe(filletCase);
  });
});
