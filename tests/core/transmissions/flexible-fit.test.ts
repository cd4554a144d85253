import { describe, expect, it } from 'vitest';
import { audit } from '../../support/audit';
import { expectValues, remarkIds, run } from '../../support/run';

const textbook = 'dunaev';
const conveyor = {
  textbook,
  scheme: ['v-belt', 'helical', 'chain'],
  loadBy: 'sprocket',
  pull: 6000,
  speed: 0.55,
  sprocketPitch: 125,
  sprocketTeeth: 9,
  life: 14000,
};
const sizes = (values, names) => names.map((name) => values[name]);

describe('a pinned span', () => {
  it.each([1600, 1400, 1250])('of V-belts, L = %d, takes a section and pulleys that fit it', (L) => {
    const { values, notPassed, problems, calculation } = run('drive', conveyor, { 'vBelt1.L': L });
    expect([values['vBelt1.section'], ...notPassed, ...problems]).toEqual(['A']);
    const [d1, d2, a] = sizes(values, ['vBelt1.d1', 'vBelt1.d2', 'vBelt1.a']);
    expect(Math.abs(2 * a + (Math.PI * (d1 + d2)) / 2 + (d2 - d1) ** 2 / (4 * a) - L)).toBeLessThan(1.5);
    expect(a).toBeGreaterThanOrEqual(0.55 * (d1 + d2) + 8);
    expect(audit(calculation)).toEqual([]);
  });

  it.each([
    ['v-belt', { P1: 5, n1: 1440, u: 3 }, ['section', 'd1', 'd2'], [{ L: 630 }, { a: 100 }]],
    ['flat-belt', { P1: 5, n1: 1440, u: 3 }, ['d1', 'd2', 'plies'], [{ L: 800 }, { a: 300 }]],
    ['roller-chain', { P1: 5, n1: 150, u: 3 }, ['chain', 'z1', 'z2'], [{ links: 30 }, { a: 150 }]],
  ])('of a %s that nothing fits leaves the other sizes', (id, load, names, spans) => {
    for (const given of [load, { ...load, textbook }]) {
      for (const pins of spans) {
        const held = run(id, given, pins);
        expect(sizes(held.values, names)).toEqual(sizes(run(id, given).values, names));
        expect(held.notPassed).not.toEqual([]);
        expect(remarkIds(held).includes('nothingFits')).toBe(id !== 'flat-belt');
      }
    }
  });

  it('of a chain takes smaller sprockets', () => {
    const { values, notPassed, calculation } = run('drive', conveyor, { 'chain1.links': 60 });
    const [t, z1, z2, a] = sizes(values, ['chain1.t', 'chain1.z1', 'chain1.z2', 'chain1.a']);
    expect(notPassed).toEqual([]);
    expect(a).toBeGreaterThan((t * (z1 + z2)) / (2 * Math.PI) + 30);
    expect(audit(calculation)).toEqual([]);
  });
});

describe('the wall over a keyway', () => {
  const small = { textbook, scheme: ['v-belt', 'spur', 'coupling'], pull: 700, speed: 1, drumDiameter: 200 };

  it('fails in a driven pulley', () => {
    const pins = { 'vBelt1.section': 'Z', 'vBelt1.d1': 63, 'vBelt1.d2': 67, 'shaft1.dEnd1': 45, 'vBelt1.u': 1.08 };
    const { values, notPassed, calculation } = run('drive', small, pins);
    // Grooves 7 mm deep, and a keyway of 3.8 mm.
    expectValues(values, { 'vBelt1.keywayWall2': (67 - 14 - 45) / 2 - 3.8, 'vBelt1.keywayWallMin2': 4.5 });
    expect(notPassed).toContain('vBelt1.keywayWall2');
    expect(audit(calculation)).toEqual([]);
  });

  it('fails on the motor’s shaft', () => {
    const { values, notPassed } = run('drive', small, { 'vBelt1.section': 'Z', 'vBelt1.d1': 63, motorShaft: 42 });
    expectValues(values, { 'vBelt1.keywayWall1': (63 - 14 - 42) / 2 - 3.3 });
    expect(notPassed).toContain('vBelt1.keywayWall1');
  });

  it('fails in a traction sprocket', () => {
    const load = { pull: 1500, speed: 0.6, sprocketPitch: 40, sprocketTeeth: 6 };
    const given = { textbook, scheme: ['v-belt', 'helical', 'coupling'], ...load };
    const { values, notPassed } = run('drive', given, { 'shaft3.dSeat': 63 });
    // Six pitches of 40 mm lie on a circle of 80 mm.
    expectValues(values, { 'shaft3.keywayWall2': (80 - 63) / 2 - 4.4 });
    expect(notPassed).toContain('shaft3.keywayWall2');
  });

  it('fails in a sprocket', () => {
    const given = { textbook, scheme: ['coupling', 'helical', 'chain'], power: 0.5, rpm: 120 };
    const pins = { 'chain1.t': 12.7, 'chain1.z1': 13, 'shaft2.dEnd2': 36 };
    const { values, notPassed } = run('drive', given, pins);
    expectValues(values, { 'chain1.keywayWall1': (values['chain1.Di1'] - 36) / 2 - 3.3 });
    expect(notPassed).toContain('chain1.keywayWall1');
  });
});

it('makes a flat belt whole millimetres long under a textbook', () => {
  const { values } = run('flat-belt', { P1: 4.5, n1: 1440, u: 2.8, textbook }, { d1: 190, d2: 530, a: 1440 });
  // 2880 + 360π + 340²/5760 = 4031.04.
  expect(values.L).toBe(4031);
});
