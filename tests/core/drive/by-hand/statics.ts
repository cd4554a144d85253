import { cos, sin, total } from './ledger';

const scaled = (vector, factor) => vector.map((part) => part * factor);

/**
 * The loads that a stage puts on its driving and its driven shaft, each in its shaft's axes, and how the driven shaft
 * turns. A load is a force [x, y, z] at an arm [y, z]. Only the driving side has rules of direction: the driven side
 * gets the opposite force, and turns where that force pushes it. `angle` leads from y to the driven shaft.
 */
export function stageLoads(stage, spin, angle) {
  const { kind, part, Ft, Fr, Fa, d1, d2, pull } = stage;
  if (kind === 'coupling') return { spin };
  const toward = [cos(angle), sin(angle)];
  if (pull) {
    const force = [0, ...scaled(toward, pull)];
    return { spin, driving: { force, arm: [0, 0] }, driven: { force: scaled(force, -1), arm: [0, 0] } };
  }
  const isBevel = kind.endsWith('bevel');
  // The load holds the driver back. A right-hand helix then screws it forward; a cone pushes it from the apex.
  const hand = part.has('hand') && part.take('hand') === 'left' ? -1 : 1;
  const force = [
    isBevel ? -Fa : hand * spin * Fa,
    -Fr * toward[0] + spin * Ft * toward[1],
    -Fr * toward[1] - spin * Ft * toward[0],
  ];
  const quarterTurn = kind === 'open-bevel' ? -1 : 1;
  const inWheelAxes = ([x, y, z]) => (isBevel || kind === 'worm' ? [-quarterTurn * y, quarterTurn * x, z] : [x, y, z]);
  const [, ...arm] = inWheelAxes(scaled(isBevel ? [1, 0, 0] : [0, ...toward], -d2 / 2));
  const driven = { force: inWheelAxes(scaled(force, -1)), arm };
  const torque = arm[0] * driven.force[2] - arm[1] * driven.force[1];
  return { spin: Math.sign(torque), driving: { force, arm: scaled(toward, d1 / 2) }, driven };
}

/** A beam on two supports in one plane. A load is `{ x, force, couple }`; moments come out in N·m. */
export function beam(xA, xB, loads) {
  const about = (x) => total(loads, (load) => load.couple + load.force * (x - load.x));
  const [A, B] = [-about(xB) / (xB - xA), about(xA) / (xB - xA)];
  const all = [...loads, { x: xA, force: A, couple: 0 }, { x: xB, force: B, couple: 0 }];
  const momentOf = (left, x) => total(left, (load) => load.couple + load.force * (x - load.x)) / 1000;
  const momentsAt = (x) =>
    [all.filter((load) => load.x < x), all.filter((load) => load.x <= x)].map((left) => momentOf(left, x));
  return { A, B, momentsAt };
}
