import { between, sin, tan } from './ledger';

function ratio(part, u, n) {
  part.is('uError', 100 * Math.abs(u / part.take('u') - 1));
  part.is('n2Actual', n / u);
  return part.is('uActual', u);
}

function pulleys(belt, { P, n }, slip) {
  const [d1, d2] = ['d1', 'd2'].map(belt.take);
  const v = belt.is('v', (Math.PI * d1 * n) / 60000);
  belt.is('d2Exact', belt.take('u') * d1 * (1 - slip));
  const u = ratio(belt, d2 / (d1 * (1 - slip)), n);
  return { d1, d2, v, u, Ft: belt.is('Ft', (1000 * P) / v), arcs: (Math.PI * (d1 + d2)) / 2 };
}

function wrapAndPasses(belt, { d1, d2, v }, a, L, degreesPerRadian) {
  belt.is('fittingTravel', 0.01 * L);
  belt.is('tensioningTravel', 0.025 * L);
  return [belt.is('wrap', 180 - (degreesPerRadian * (d2 - d1)) / a), belt.is('passes', (1000 * v) / L)];
}

export function vBelt(belt, load) {
  const pair = pulleys(belt, load, 0.015);
  const { d1, d2, v, u, Ft, arcs } = pair;
  const [L, z, P0, Cu, CL, Cz, Cp, Calpha] = ['L', 'z', 'P0', 'Cu', 'CL', 'Cz', 'Cp', 'Calpha'].map(belt.take);
  const a = belt.size('a', (L - arcs + Math.sqrt((L - arcs) ** 2 - 2 * (d2 - d1) ** 2)) / 4);
  belt.is('aMin', 0.55 * (d1 + d2) + belt.take('height'));
  const [wrap] = wrapAndPasses(belt, pair, a, L, 57);
  belt.is('Calpha', between([120, 130, 140, 150, 160, 170, 180], [0.82, 0.86, 0.89, 0.92, 0.95, 0.98, 1], wrap));
  belt.within('z', belt.is('zMin', (load.P * Cp) / (P0 * Cu * CL * Calpha * Cz)));
  const F0 = belt.is('F0', (850 * load.P * Cp * CL) / (z * v * Calpha) + belt.take('mass') * v ** 2);
  belt.is('F1', F0 + Ft / (2 * z));
  belt.is('F2', F0 - Ft / (2 * z));
  belt.size('B', (z - 1) * belt.take('groovePitch') + 2 * belt.take('grooveEdge'));
  belt.is('aMax', d1 + d2);
  belt.is('powerAllow', (z * P0 * Cu * CL * Calpha * (belt.has('CzActual') ? belt.take('CzActual') : Cz)) / Cp);
  belt.is('de1', d1 + 2 * belt.take('grooveAbove'));
  belt.is('de2', d2 + 2 * belt.take('grooveAbove'));
  return { u, pull: belt.is('shaftLoad', 2 * F0 * z * sin(wrap / 2)) };
}

export function flatBelt(belt, load) {
  const pair = pulleys(belt, load, 0.01);
  const { d1, d2, v, u, Ft, arcs } = pair;
  const [a, b, plies] = ['a', 'b', 'plies'].map(belt.take);
  belt.is('d1ByTorque', 6 * Math.cbrt(1000 * load.T));
  const L = belt.size('L', 2 * a + arcs + (d2 - d1) ** 2 / (4 * a));
  const [wrap, passes] = wrapAndPasses(belt, pair, a, L, 57);
  const factors = (1 - 0.003 * (180 - wrap)) * (1.04 - 0.0004 * v ** 2) * belt.take('Cp') * belt.take('Ctheta');
  belt.within('b', belt.is('bMin', Ft / (plies * belt.is('pAllow', belt.take('plyLoad') * factors))));
  const thickness = belt.is('thickness', plies * belt.take('plyThickness'));
  belt.is('thicknessAllow', 0.025 * d1);
  belt.is('p', Ft / (plies * b));
  const F0 = belt.is('F0', 1.8 * b * thickness);
  belt.is('F2', F0 - Ft / 2);
  const stretch = belt.is('F1', F0 + Ft / 2) / (b * thickness);
  const most = belt.is('sigmaMax', stretch + (100 * thickness) / d1 + 1100e-6 * v ** 2);
  const byRatio = belt.is('Ci', 1.5 * Math.cbrt(u) - 0.5);
  belt.is('beltLife', ((7 / most) ** 6 * 1e7 * byRatio * belt.take('Cload')) / (2 * 3600 * passes));
  return { u, pull: belt.is('shaftLoad', 3 * F0 * sin(wrap / 2)) };
}

export function chain(drive, { T, n }) {
  const [z1, z2, t, links, roller, mass] = ['z1', 'z2', 't', 'links', 'roller', 'mass'].map(drive.take);
  const factors = ['kd', 'ka', 'kn', 'kr', 'kl', 'ks'].map(drive.take);
  const Ke = drive.is(
    'Ke',
    factors.reduce((product, factor) => product * factor),
  );
  const [d1] = [z1, z2].map((z, index) => {
    drive.is(`De${index + 1}`, t * (1 / tan(180 / z) + 0.7) - 0.31 * roller);
    const d = drive.is(`d${index + 1}`, t / sin(180 / z));
    drive.is(`Di${index + 1}`, d - 2 * (0.5025 * roller + 0.05));
    return d;
  });
  const [mean, delta, span] = [(z1 + z2) / 2, (z2 - z1) / (2 * Math.PI), drive.take('span')];
  drive.is('linksExact', 2 * span + mean + delta ** 2 / span);
  drive.holds('links', links % 2 === 0, 'even');
  const a = drive.is('a', (t / 4) * (links - mean + Math.sqrt((links - mean) ** 2 - 8 * delta ** 2)));
  drive.is('L', links * t);
  drive.is('z2Exact', drive.take('u') * z1);
  drive.is('z1Exact', 29 - 2 * drive.take('u'));
  drive.is('aMin', (drive.take('De1') + drive.take('De2')) / 2 + 30);
  drive.is('impacts', (4 * z1 * n) / (60 * links));
  drive.is('impactsAllow', 508 / t);

  const v = drive.is('v', (z1 * t * n) / 60000);
  const Ft = drive.is('Ft', (2000 * T) / d1);
  drive.is('p', (Ft * Ke) / (drive.take('hingeArea') * drive.take('strands')));
  drive.within('sAllow', 0.96 * (7 + 0.000245 * t * n), 1.04 * (7 + 0.000245 * t * Math.max(n, 50)));
  drive.is(
    'tMin',
    2.8 *
      Math.cbrt(
        (1000 * T * Ke * drive.take('pTable')) /
          (z1 * drive.take('pEstimate') * drive.take('pAllow') * drive.take('strands')),
      ),
  );
  drive.size('aMounted', 0.997 * a);
  drive.size('toothWidth', (drive.take('strands') > 1 ? 0.9 : 0.93) * drive.take('innerWidth') - 0.15);
  drive.is('pAllow', drive.take('pTable') * (1 + 0.01 * (z1 - 17)) * (drive.take('strands') > 1 ? 0.85 : 1));
  const sag = drive.is('Ff', (9.81 * between([0, 45, 90], [6, 1.5, 1], drive.take('slope')) * mass * a) / 1000);
  drive.is('s', (1000 * drive.take('Q')) / (factors[0] * Ft + drive.is('Fv', mass * v ** 2) + sag));
  return { u: ratio(drive, z2 / z1, n), pull: drive.is('shaftLoad', Ft + 2 * sag) };
}
