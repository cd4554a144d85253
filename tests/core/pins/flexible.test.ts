import { describe, expect, it } from 'vitest';
import { audit } from '../../support/audit';
import { expectValues, remarkIds, run } from '../../support/run';
import { differs, exceeds, unguardedPins } from './trials';

const COUNTS = /(^|\.)(z|z1|z2|uActual|plies|strands|span|zMean|delta|linksExact|links|slack)$/;

/** The exact length of a taut loop round two circles, and its wrap of the smaller one. */
function loop(d1, d2, a) {
  const tilt = Math.asin((d2 - d1) / (2 * a));
  const length = 2 * a * Math.cos(tilt) + (Math.PI * (d1 + d2)) / 2 + tilt * (d2 - d1);
  return { length, wrap: 180 - (360 * tilt) / Math.PI };
}

function beltFaults({ d1, d2, a, L, wrap, slip, uActual }) {
  const taut = loop(d1, d2, a);
  return [
    exceeds('pulleys', (d1 + d2) / 2, a),
    differs('length', L, taut.length, 0.005 * L),
    // The book's 57° for a radian errs by up to 3° at the least wrap that it allows.
    differs('wrap', wrap, taut.wrap, 3.5),
    differs('ratio', uActual, d2 / d1 / (1 - slip)),
  ];
}

/** Pitch width, top width and height, GOST 1284.1. */
const SECTIONS = { Z: [8.5, 10, 6], A: [11, 13, 8], B: [14, 17, 11], C: [19, 22, 14], D: [27, 32, 19] };

function vBeltFaults(values) {
  const { section, z, B, d1, d2, de1, de2, a, groovePitch, grooveEdge, grooveAbove, grooveBelow } = values;
  const [pitchWidth, topWidth, height] = SECTIONS[section];
  return [
    ...beltFaults(values),
    differs('groove', values.pitchWidth, pitchWidth),
    exceeds('belts side by side', topWidth, groovePitch),
    exceeds('outer belt', topWidth / 2, grooveEdge),
    exceeds('groove depth', height, grooveAbove + grooveBelow),
    exceeds('rim', (z - 1) * groovePitch + 2 * grooveEdge, B),
    differs('de1', de1, d1 + 2 * grooveAbove),
    differs('de2', de2, d2 + 2 * grooveAbove),
    exceeds('rims', (de1 + de2) / 2, a),
  ];
}

function flatBeltFaults(values) {
  const { b, B, thickness, plies, plyThickness } = values;
  return [...beltFaults(values), exceeds('belt on rim', b, B), differs('thickness', thickness, plies * plyThickness)];
}

function chainFaults(values) {
  const { chain, t, z1, z2, d1, d2, De1, De2, links, a, aMounted, L, roller, innerWidth, toothWidth, strands } = values;
  const sprocket = (z, d, tip, root) => [
    differs('pitch circle', d, t / Math.sin(Math.PI / z)),
    differs('root', root, d - roller, 0.3 + 0.01 * roller + 0.001 * d),
    exceeds('short teeth', d, tip),
    exceeds('long teeth', tip, d + t),
  ];
  const tilt = Math.asin((d2 - d1) / (2 * a));
  const pitches = (2 * a * Math.cos(tilt)) / t + (z1 + z2) / 2 + (tilt * (z2 - z1)) / Math.PI;
  return [
    differs('pitch', t, Number(chain.split('-')[1].replace(',', '.'))),
    ...sprocket(z1, d1, De1, values.Di1),
    ...sprocket(z2, d2, De2, values.Di2),
    differs('ratio', values.uActual, z2 / z1),
    differs('whole links', links, Math.round(links)),
    differs('links', links, pitches, 0.005 * links),
    differs('length', L, links * t),
    exceeds('sprockets', (De1 + De2) / 2, aMounted),
    exceeds('taut', aMounted, a),
    exceeds('loose', 0.98 * a, aMounted),
    exceeds('rollers', roller, t),
    exceeds('tooth', toothWidth, innerWidth),
    strands > 1 && differs('rim', values.B, (strands - 1) * values.rowSpacing + toothWidth),
  ];
}

const under = (prefix, values) =>
  Object.fromEntries(
    Object.entries(values).flatMap(([id, value]) => (id.startsWith(prefix) ? [[id.slice(prefix.length), value]] : [])),
  );

describe.each([undefined, 'dunaev'])('a pinned size, by %s, gives a part that can be made or is named', (textbook) => {
  it.each([
    ['v-belt', vBeltFaults, [{}, { P1: 30, n1: 735, u: 4 }, { P1: 1, n1: 2850, u: 1.2 }]],
    ['flat-belt', flatBeltFaults, [{}, { P1: 11, n1: 2900, u: 1.5 }]],
    ['roller-chain', chainFaults, [{}, { T1: 2500, n1: 40, u: 3 }, { P1: 2, n1: 700, u: 6 }]],
  ])('in %s', (id, faultsOf, loads) => {
    const requests = loads.map((given) => ({ ...given, textbook }));
    expect(unguardedPins(id, requests, faultsOf, { also: COUNTS })).toEqual([]);
  });

  it('in a drive', () => {
    const given = { scheme: ['v-belt', 'helical', 'chain'], power: 4, rpm: 45, textbook };
    const faultsOf = (values) => [...vBeltFaults(under('vBelt1.', values)), ...chainFaults(under('chain1.', values))];
    const only = /^(vBelt1|chain1)\.(section|chain|d1|d2|a|L|z|z1|z2|t|links|B)$/;
    const options = { only, also: COUNTS, factors: [0.88, 1.12], pairs: 0 };
    expect(unguardedPins('drive', [given], faultsOf, options)).toEqual([]);
  });
});

function expectFollowing(id, given, pins, expected, failed = []) {
  const result = run(id, given, pins);
  expectValues(result.values, expected);
  expect([...result.problems, ...audit(result.calculation), ...result.notPassed]).toEqual(failed);
  return result;
}

describe('the rest of a V-belt drive', () => {
  const load = { P1: 7.5, n1: 950, u: 3.2 };

  it('follows a centre distance that a standard belt gives', () => {
    // On pulleys of 140 and 450 mm: 2·771 + 926.8 + 310²/(4·771) = 2500.
    expectFollowing('v-belt', load, { a: 771 }, { L: 2500, wrap: 157.08, passes: 2.7856 });
  });

  it('names one that no standard belt gives', () => {
    expectFollowing('v-belt', load, { a: 740 }, { L: 2500, aExact: 771 }, ['beltFits']);
  });

  it('follows the driven pulley', () => {
    // 630/(3.2·0.985) = 199.9.
    expectFollowing('v-belt', load, { d2: 630 }, { d1: 200 });
  });

  it('takes a thinner belt for a pulley that is too small for its own', () => {
    expect(expectFollowing('v-belt', { ...load, P1: 5 }, { d1: 112 }, { d2: 355 }).values.section).toBe('A');
  });

  it('follows the number of belts under a textbook', () => {
    const { values } = expectFollowing('v-belt', { ...load, textbook: 'dunaev' }, { z: 3 }, { z: 3 });
    expect(values.d1).toBeGreaterThan(160);
  });

  it('carries a wider rim to its shaft', () => {
    const given = { scheme: ['v-belt', 'helical', 'coupling'], power: 4, rpm: 100 };
    const overhang = ({ values }) => values['shaft1.xA'] - values['shaft1.x1'];
    expect(overhang(run('drive', given, { 'vBelt1.B': 200 }))).toBeGreaterThan(100);
  });
});

describe('the rest of a flat belt drive', () => {
  const [load, pulleys] = [
    { P1: 7.5, n1: 1450, u: 2 },
    { d1: 250, d2: 500 },
  ];

  it('follows the belt’s length', () => {
    // 2·1906.9 + 1178.1 + 250²/(4·1906.9) = 5000.
    expectFollowing('flat-belt', load, { ...pulleys, L: 5000 }, { a: 1906.9 });
  });

  it('names a length and a distance that disagree', () => {
    expectFollowing('flat-belt', load, { ...pulleys, L: 5000, a: 1800 }, {}, ['beltFits']);
  });
});

describe('the rest of a chain drive', () => {
  const load = { P1: 4, n1: 240, u: 2, loadClass: 'light' };

  it('follows the pitch', () => {
    const { values } = expectFollowing('roller-chain', load, { t: 31.75 }, { roller: 19.05, d1: 253.32 });
    expect(values.chain).toMatch(/^ПР-31,75/);
  });

  it('follows the centre distance', () => {
    // 2·1196/25.4 + 37.5 + 3.979²·25.4/1196 = 132.01.
    expectFollowing('roller-chain', load, { a: 1196 }, { links: 132 });
    expectFollowing('roller-chain', load, { a: 1206 }, { links: 132 }, ['chainFits']);
  });

  it('follows the driven sprocket', () => {
    expectFollowing('roller-chain', load, { z2: 42 }, { z1: 21 });
  });

  it('wears faster when it is short', () => {
    // 86 links stand 23.9 pitches apart, so ka = 1.25; at 40 pitches the pressure is 14.203.
    expectFollowing('roller-chain', load, { links: 86 }, { KeActual: 2.0313, p: 17.754 });
  });

  it('warns of an offset link', () => {
    expect(remarkIds(run('roller-chain', load, { links: 119 }))).toContain('oddLinks');
  });
});
