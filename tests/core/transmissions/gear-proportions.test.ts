import { describe, expect, it } from 'vitest';
import { audit } from '../../support/audit';
import { remarkIds, run } from '../../support/run';
import { cylindricalFaults } from '../pins/gear-geometry';

const book = { textbook: 'dunaev' };
const twoStage = { scheme: ['coupling', 'helical', 'helical', 'coupling'], pull: 4500, speed: 0.8, drumDiameter: 355 };
const coaxial = { ...twoStage, life: 15000, coaxial: true };
const smallCoaxial = {
  scheme: ['coupling', 'spur', 'spur', 'coupling'],
  loadBy: 'power',
  power: 0.8,
  rpm: 60,
  life: 5000,
  coaxial: true,
};
const chevron = {
  scheme: ['coupling', 'herringbone', 'chain'],
  loadBy: 'power',
  power: 15,
  rpm: 90,
  life: 40000,
  ...book,
};

function sound(id, given, pins = {}) {
  const { values, notPassed, problems, calculation } = run(id, given, pins);
  expect([...problems, ...notPassed, ...calculation.strayPins, ...audit(calculation)]).toEqual([]);
  expect(values).toMatchObject(pins);
  return values;
}

describe('the groove of herringbone teeth', () => {
  const pair = { teeth: 'herringbone', T1: 400, u: 3, ...book };

  it('widens both rims and the hub, and leaves the working width and the stresses alone', () => {
    const [v, plain] = [pair, { ...pair, herringboneGroove: false }].map((given) => sound('cylindrical-gear', given));
    expect(plain).not.toHaveProperty('groove');
    expect(v).toMatchObject({ b1: plain.b1, b2: plain.b2, sigmaH: plain.sigmaH, sigmaF2: plain.sigmaF2 });
    expect(v.groove).toBeGreaterThanOrEqual(10 * v.m);
    expect(v.groove).toBeLessThan(15 * v.m + 2);
    expect([v.rimWidth1, v.rimWidth2]).toEqual([v.b1 + v.groove, v.b2 + v.groove]);
    expect(v.hubLength).toBeGreaterThanOrEqual(v.b2 + v.groove);
    expect(v.grooveDiameter1).toBeLessThan(v.df1);
    expect(v.rimDiameter).toBeLessThanOrEqual(v.grooveDiameter2 - 2 * v.rim);
  });

  it('widens the housing, and is the section of the pinion’s shaft', () => {
    const [v, wider] = [{}, { 'herringbone1.groove': 100 }].map((pins) => sound('drive', chevron, pins));
    expect(v['layout.innerWidth']).toBeGreaterThan(v['herringbone1.b1'] + v['herringbone1.groove']);
    expect(wider['layout.innerWidth']).toBeGreaterThan(v['herringbone1.b1'] + 100);
    const sections = Object.keys(v).filter((id) => /^shaft1\.section\w+\.d$/.test(id));
    expect(sections.map((id) => v[id])).toContain(v['herringbone1.grooveDiameter1']);
  });

  it.each([
    [{ groove: 8 }, 'narrowGroove'],
    [{ grooveFactor: 5 }, 'narrowGroove'],
    [{ grooveDiameter1: 200 }, 'shallowGroove1'],
    [{ grooveDiameter1: 20 }, 'deepGroove1'],
    [{ rimWidth2: 50 }, 'rimWidth2.geometry'],
  ])('fails under %j', (pins, check) => {
    expect(run('cylindrical-gear', pair, pins).notPassed).toContain(check);
  });
});

describe('a wheel whose pinned hub reaches its rim', () => {
  it.each([
    ['cylindrical-gear', {}],
    ['cylindrical-gear', book],
    ['open-spur-gear', book],
    ['bevel-gear', book],
  ])('is solid, with no bore in the rim: %s %j', (id, given) => {
    const { rimDiameter } = run(id, given).values;
    const hubDiameter = Math.ceil(rimDiameter) + 5;
    const values = sound(id, given, { hubDiameter });
    expect(['rimDiameter', 'web', 'fillet'].filter((name) => name in values)).toEqual([]);
    expect(run(id, given, { hubDiameter, rimDiameter }).notPassed).toContain('hubInRim');
  });
});

// The least of the four wheels carries 50 · 3.15 N·m, which twists a 15 mm shaft at 157 500 / (0.2 · 15³) = 233 MPa.
describe.each(['cylindrical-gear', 'bevel-gear', 'open-spur-gear', 'open-bevel-gear'])('a thin bore of %s', (id) => {
  it('fails if it is pinned, and is warned of if it is given', () => {
    expect(run(id, {}, { bore: 15 }).notPassed).toContain('thinBore');
    expect(remarkIds(run(id, { bore: 15 }))).toContain('thinBore');
    expect(remarkIds(run(id, { bore: 50 }))).not.toContain('thinBore');
  });
});

describe('a coaxial reducer', () => {
  const requests = [{}, book].flatMap((rules) =>
    ['five', 'Ra40', 'standard'].flatMap((row) => [
      [{ ...rules, 'helical1.awRounding': row }, 'helical2.aw', 224],
      [{ ...rules, 'helical1.awRounding': row }, 'helical2.aw', 212],
      [{ ...rules, 'helical2.awRounding': row }, 'helical1.aw', 212],
    ]),
  );

  it.each(requests)('under %j gives both stages the pinned %s = %d', (given, id, aw) => {
    const values = sound('drive', { ...coaxial, ...given }, { [id]: aw });
    expect([values['helical1.aw'], values['helical2.aw']]).toEqual([aw, aw]);
  });

  it.each([
    ['helical', coaxial],
    ['spur', smallCoaxial],
  ])('has a fast %s stage of sound proportions', (kind, given) => {
    const v = sound('drive', { ...given, ...book });
    expect(v[`${kind}1.b2`]).toBeGreaterThanOrEqual(0.15 * v[`${kind}1.aw`]);
    expect(v[`${kind}1.m`]).toBeLessThanOrEqual(v[`${kind}2.m`]);
  });

  it.each([2, 2.5, 3, 4])('takes a pinned module of %d in its fast stage', (m) => {
    expect(sound('drive', { ...coaxial, ...book }, { 'helical1.m': m })['helical1.beta']).toBeLessThanOrEqual(20);
  });
});

describe('a pinned module of inclined teeth', () => {
  const light = { T1: 20, u: 3, position: 'expanded-fast', ...book };

  it.each([
    { aw: 100, m: 3 },
    { m: 3, z1: 18, z2: 54 },
    { aw: 100, m: 2, beta: 10 },
  ])('widens a free face under %j', (pins) => {
    const v = sound('cylindrical-gear', light, pins);
    expect(v.b2 * Math.sin((v.beta * Math.PI) / 180)).toBeGreaterThanOrEqual(Math.PI * v.m);
    expect(run('cylindrical-gear', { ...light, gearFaces: 'narrow' }, pins).notPassed).not.toEqual([]);
  });

  it('leaves a given width factor alone', () => {
    expect(run('cylindrical-gear', { ...light, psiBa: 0.25 }, { aw: 100, m: 3 }).values.b2).toBe(25);
  });
});

describe('a helical pair with both shifts pinned', () => {
  it.each([
    [{}, { m: 2, z1: 26, z2: 104, x1: 0.3, x2: 0.2, aw: 135 }],
    [{}, { m: 2, z1: 26, z2: 104, x1: 0.1, x2: -0.4, aw: 135 }],
    [{}, { m: 2, z1: 26, z2: 104, x1: 0.3, x2: 0.2 }],
    [{ mesh: 'internal' }, { m: 2, z1: 32, z2: 128, x1: 0.1, x2: 0.4, aw: 100 }],
  ])('takes the helix angle that closes the mesh: %j %j', (given, pins) => {
    expect(cylindricalFaults(sound('cylindrical-gear', { T1: 50, ...given }, pins), given).filter(Boolean)).toEqual([]);
  });
});
