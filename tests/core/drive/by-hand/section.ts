import { between } from './ledger';

const STRENGTHS = [500, 700, 900, 1200];
const SIZES = [20, 30, 40, 50, 70, 100];
const CARBON_BENDING = [0.92, 0.88, 0.85, 0.81, 0.76, 0.7];
const ALLOY_OR_TORSION = [0.83, 0.77, 0.73, 0.7, 0.65, 0.59];

/** Dunaev and Lelikov, tables 10.11 and 10.12, by the steel's strength. Teeth count as involute splines. */
const NOTCHES = {
  keyway: { Sigma: [1.8, 2, 2.2, 2.65], Tau: [1.4, 1.7, 2.05, 2.4] },
  spline: { Sigma: [1.45, 1.6, 1.7, 1.75], Tau: [2.25, 2.5, 2.65, 2.8] },
  teeth: { Sigma: [1.45, 1.6, 1.7, 1.75], Tau: [1.45, 1.5, 1.55, 1.6] },
  thread: { Sigma: [1.8, 2.2, 2.45, 2.9], Tau: [1.35, 1.7, 2.1, 2.35] },
};

/** Table 10.8 at Ra 0.8 and 1.6, for steels up to 700 MPa and over. */
const SURFACES = {
  Sigma: { 0.8: [0.93, 0.91], 1.6: [0.89, 0.86] },
  Tau: { 0.8: [0.96, 0.95], 1.6: [0.94, 0.92] },
};

function reduction(part, shaft, { d, notch, isPressed }, sign) {
  const strength = shaft.take('sigmaU');
  const ratios = [];
  if (notch) {
    const isCarbon = /^(45|St5)/.test(shaft.take('steel'));
    const size = between(SIZES, isCarbon && sign === 'Sigma' ? CARBON_BENDING : ALLOY_OR_TORSION, d);
    const factor = notch === 'fillet' ? part.take(`K${sign}`) : between(STRENGTHS, NOTCHES[notch][sign], strength);
    ratios.push(factor / size);
  }
  if (isPressed) {
    // The table of press fits is within 0.06 of this closed form, and in torsion 0.6 of it.
    const bending = (0.38 + 1.48 * Math.log10(Math.min(Math.max(d, 30), 100))) * (0.305 + 0.0014 * strength);
    const near = sign === 'Sigma' ? bending : 0.6 * bending;
    ratios.push(part.within(`fit${sign}`, near - 0.08, near + 0.08));
  }
  const surface = SURFACES[sign][notch === 'teeth' || notch === 'thread' ? 1.6 : 0.8][Number(strength > 700)];
  const strengthening = shaft.take('strengthening') === 'none' ? 1 : part.take(`KV${sign}`);
  return part.is(`K${sign}D`, (Math.max(...ratios) + 1 / surface - 1) / strengthening);
}

/** Safety factors combine as the legs of a right triangle of their inverses. */
const combined = (normal, shear) => 1 / Math.hypot(normal, shear);

export function section(part, shaft, shape, { M, T, Fa, duty }) {
  const { lostModulus = 0, lostArea = 0 } = shape;
  const d = part.is('d', shape.d);
  if (part.has('filletRadius'))
    part.is('radiusOverDiameter', part.within('filletRadius', 0.8, part.take('chamfer')) / d);
  const bending = M && (1000 * M) / part.is('W', (Math.PI * d ** 3) / 32 - lostModulus);
  const shear = T && (1000 * T) / part.is('Wk', (Math.PI * d ** 3) / 16 - lostModulus);
  const tension = Fa && Fa / part.is('A', (Math.PI * d ** 2) / 4 - lostArea);
  const sigma = (M || Fa) && part.is('sigma', duty.overload * (bending + tension));
  const tau = T && part.is('tau', duty.overload * shear);
  part.is('ST', combined(sigma / shaft.take('sigmaY'), tau / shaft.take('tauY')));

  const bendingUse =
    M && (reduction(part, shaft, shape, 'Sigma') * part.is('sigmaA', bending)) / shaft.take('sigmaEndurance');
  const [amplitude, mean] = duty.reversing ? [shear, 0] : [shear / 2, shear / 2];
  const equivalent =
    T && reduction(part, shaft, shape, 'Tau') * part.is('tauA', amplitude) + shaft.take('psiTau') * mean;
  const shearUse = equivalent / shaft.take('tauEndurance');
  if (M) part.is('SSigma', 1 / bendingUse);
  if (T) part.is('STau', 1 / shearUse);
  const safety = part.is('S', combined(bendingUse, shearUse));
  part.holds('S', safety >= 2, 'at least 2');
}
