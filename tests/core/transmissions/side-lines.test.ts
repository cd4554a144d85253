import { describe, expect, it } from 'vitest';
import { expectValues, run } from '../../support/run';

const RACK = (20 * Math.PI) / 180;
const involute = (angle) => Math.tan(angle) - angle;

describe('what whole drives seldom reach', () => {
  it('meshes a shifted spur pair at its working angle', () => {
    // inv αw = inv 20° + 2·0.7·tan 20°/54 gives αw = 23.37°.
    const pins = { m: 3, z1: 14, z2: 40, x1: 0.5, x2: 0.2 };
    const { values } = run('cylindrical-gear', { teeth: 'spur', T1: 20, n1: 900, u: 40 / 14 }, pins);
    const working = Math.acos((81 * Math.cos(RACK)) / values.aw);
    expect(involute(working)).toBeCloseTo(involute(RACK) + (1.4 * Math.tan(RACK)) / 54, 5);
    const tip = values.da1;
    const atTip = Math.acos((42 * Math.cos(RACK)) / tip);
    const tipThickness1 = tip * ((Math.PI / 2 + Math.tan(RACK)) / 14 + involute(RACK) - involute(atTip));
    expectValues(values, { tipThickness1, tipCurvature1: Math.sqrt(tip ** 2 - (42 * Math.cos(RACK)) ** 2) / 2 });
    expectValues(values, {
      clearance1: 0.75,
      clearance2: 0.75,
      lineOfAction: values.aw * Math.sin(working),
      z1Min: 12,
    });
  });

  it('puts a ring’s rim outside its teeth', () => {
    const { values } = run('cylindrical-gear', { teeth: 'spur', mesh: 'internal', T1: 60, n1: 900, u: 4 });
    const { m, z2, rim, aw } = values;
    expectValues(values, { d1: m * z2 - 2 * aw, df2: m * (z2 + 2.5), rimDiameter: m * (z2 + 2.5) + 2 * rim });
  });

  it('credits hard teeth for their speed', () => {
    const hard = { treatment1: 'carburised', treatment2: 'carburised' };
    const { values } = run('cylindrical-gear', { T1: 400, n1: 2900, u: 2, ...hard });
    const v = (2 * Math.PI * 6 * Math.cbrt(200) * 2900) / 60000;
    expectValues(values, { v0: v, ZV1: 0.925 * v ** 0.05 });
  });

  it('corrects a bevel pair’s stress for a narrow face', () => {
    // Hertz's stress goes as 1/(dm·√b): here dm/de is 1 − 0.5·b/Re, and Re = 145.4 mm.
    const pair = (b) => run('bevel-gear', { T1: 70, n1: 720, u: 2.5 }, { z1: 24, me: 4.5, b, KHFinal: 1.3 }).values;
    const usual = 67000 * Math.sqrt((1.3 * 70) / (2.5 * 108 ** 3 * 0.85));
    expectValues(pair(30), { sigmaH: ((usual * 0.8575) / (1 - 15 / 145.4)) * Math.sqrt((0.285 * 145.4) / 30) });
  });

  it('bolts a worm wheel’s rim for the peak torque', () => {
    const given = { scheme: ['coupling', 'worm', 'coupling'], power: 3, rpm: 50, 'worm1.rimJoint': 'bolted' };
    const worm = Object.fromEntries(
      Object.entries(run('drive', given).values).map(([id, value]) => [id.replace('worm1.', ''), value]),
    );
    const { T2, b2, centreDiameter, rim, boltCircle, bolt, flange } = worm;
    const force = (2.2 * 1000 * T2) / (boltCircle / 2) / 6;
    expectValues(worm, {
      boltCircleMax: centreDiameter - 3 * rim,
      flangeMin: Math.max(0.2 * b2, 10),
      boltForce: force,
    });
    expectValues(worm, { boltShear: force / ((Math.PI * bolt ** 2) / 4), boltCrushing: force / (bolt * flange) });
    expectValues(worm, { boltMin: Math.max(Math.sqrt(force / (20 * Math.PI)), force / (70 * flange)) });
  });

  it('shifts a bevel pinion that lies off the table by the closed form', () => {
    const { values } = run('bevel-gear', { T1: 70, n1: 720, u: 1.25 }, { z1: 14, z2: 17 });
    const x1 = (2 * (1 - (14 / 17) ** 2)) / Math.sqrt(14);
    expectValues(values, { x1, x2: -x1, zv2Min: 17 * (1 + x1) });
  });

  it.each(['v-belt', 'flat-belt', 'roller-chain'])('finds the power of a %s from its torque', (id) => {
    expectValues(run(id, { T1: 50, n1: 600 }).values, { P1: 0.05 * 20 * Math.PI });
  });
});
