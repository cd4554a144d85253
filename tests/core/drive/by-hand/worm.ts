import { atan, between, clamp, cos, tan } from './ledger';

function allowables(pair, n2, vs, duty) {
  const cycles = 60 * n2 * duty.life;
  const KFL = pair.is('KFL', (1e6 / clamp(cycles * duty.moment(9), 1e6, 250e6)) ** (1 / 9));
  const turning = duty.reversing ? pair.take('YA') : 1;
  const material = pair.take('wheelMaterial');
  const isHardened = pair.take('wormHardness') === 'hardened';
  if (material.startsWith('SCh')) {
    const strength = pair.take('sigmaBend');
    return [175 - 35 * vs, KFL * turning * 0.22 * strength, 1.65 * strength, 0.75 * strength];
  }
  const [sigmaY, sigmaU] = ['sigmaY', 'sigmaU'].map(pair.take);
  const bending = KFL * turning * (0.25 * sigmaY + 0.08 * sigmaU);
  if (!material.startsWith('BrO')) return [(isHardened ? 300 : 250) - 25 * vs, bending, 2 * sigmaY, 0.8 * sigmaY];
  const KHL = pair.is('KHL', Math.min((1e7 / Math.min(cycles * duty.moment(4), 250e6)) ** (1 / 8), 1.15));
  const wear = pair.take('Cv');
  if (vs >= 5) pair.is('Cv', between([5, 6, 7, 8], [0.95, 0.88, 0.83, 0.8], vs));
  return [KHL * wear * (isHardened ? 0.9 : 0.75) * sigmaU, bending, 4 * sigmaY, 0.8 * sigmaY];
}

function heat(pair, P, gamma) {
  const eta = pair.is('eta', tan(gamma) / tan(gamma + pair.take('frictionAngle')));
  const [area, transfer] = ['area', 'heatTransfer'].map(pair.take);
  const rise = (byArea) => (1000 * (1 - eta) * P) / (byArea * area);
  pair.is('oilTemperature', 20 + rise(1.3 * transfer));
  if (pair.has('fanHeatTransfer'))
    pair.is('oilTemperatureFan', 20 + rise(0.65 * 1.3 * transfer + 0.35 * pair.take('fanHeatTransfer')));
}

export function wormPair(pair, { P, T, n, duty, efficiency, textbook }) {
  const [z1, z2, m, q, aw] = ['z1', 'z2', 'm', 'q', 'aw'].map(pair.take);
  const u = pair.is('uActual', z2 / z1);
  const n2 = pair.is('n2', n / u);
  const T2 = pair.is('T2', T * u * efficiency);
  pair.is('vs0', 0.45e-3 * n * Math.cbrt(T2));

  const guessed = pair.is('KHbetaDesign', (pair.take('KHbeta0') + 1) / 2) * pair.take('KHv0');
  pair.is('mMin', 620 * Math.cbrt((T2 * guessed) / (z2 ** 2 * q * pair.take('sigmaHAllow0') ** 2)));

  const x = pair.is('x', aw / m - (q + z2) / 2);
  const [d1, d2] = [pair.is('dw1', m * (q + 2 * x)), pair.is('d2', m * z2)];
  const da1 = pair.is('da1', m * (q + 2));
  pair.is('df1', m * (q - 2.4));
  pair.is('df2', d2 - 2 * m * (1.2 - x));
  const outer = pair.is('da2', d2 + 2 * m * (1 + x)) + (6 * m) / (z1 + 2);
  pair.within('daM2', outer - 1, outer);
  pair.is('b1Engaged', 2 * Math.sqrt((pair.take('daM2') / 2) ** 2 - (aw - da1 / 2) ** 2) + (Math.PI * m) / 2);
  const [byWorm, byCentres] = z1 === 4 ? [0.67 * da1, 0.315 * aw] : [0.75 * da1, 0.355 * aw];
  const bySpaces = 2 * Math.sqrt((da1 / 2 + 0.2 * m) ** 2 - (aw - pair.take('daM2') / 2) ** 2);
  const usual = Math.max(Math.min(byWorm, byCentres, bySpaces), 0.85 * byWorm);
  pair.is('b2Exact', textbook ? usual : byWorm);
  const gamma = pair.is('gammaW', atan((m * z1) / d1));
  const vs = pair.is('vs', (Math.PI * d1 * n) / (60000 * cos(gamma)));
  pair.is('v2', (Math.PI * d2 * n2) / 60000);

  const limits = allowables(pair, n2, vs, duty);
  ['sigmaHAllow', 'sigmaFAllow', 'sigmaHMaxAllow', 'sigmaFMaxAllow'].forEach((name, i) => pair.is(name, limits[i]));
  const spread = duty.moment(1) < 1 ? (z2 / pair.take('theta')) ** 3 * (1 - duty.moment(1)) : 0;
  const K = pair.is('KHbeta', 1 + spread) * pair.take('KHv');
  const sigmaH = pair.is('sigmaH', 15100 * Math.sqrt((K * T2) / (d2 ** 2 * d1)));
  const Ft = pair.is('Fa2', pair.is('Ft1', (2000 * T) / d1));
  const Fa = pair.is('Fa1', pair.is('Ft2', (2000 * T2) / d2));
  const Fr = pair.is('Fr', (Fa * tan(20)) / cos(gamma));
  pair.is('zv2', z2 / cos(gamma) ** 3);
  const sigmaF = pair.is('sigmaF', (K * Fa * pair.take('YF2') * cos(gamma)) / (1.3 * m * d1));
  pair.is('sigmaHMax', sigmaH * Math.sqrt(duty.overload));
  pair.is('sigmaFMax', sigmaF * duty.overload);
  const area = 12 * (aw / 1000) ** 1.71;
  pair.within('area', 0.96 * area, 1.04 * area);
  heat(pair, P, gamma);
  return { u, Ft, Fr, Fa, d1, d2, sigmaH, distance: aw };
}
