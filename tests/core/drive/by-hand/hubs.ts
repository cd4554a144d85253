export function coupling(part, { T }) {
  if (!part.has('designTorque')) return { u: 1 };
  const torque = part.is('designTorque', part.take('K') * T);
  part.within('ratedTorque', torque);
  part.within('mostBore', Math.max(part.take('d1'), part.take('d2')));
  if (part.has('teeth')) part.is('pitchDiameter', part.take('module') * part.take('teeth'));
  if (part.has('pinForce')) {
    const [d, l] = ['pinDiameter', 'bushLength'].map(part.take);
    const force = part.is('pinForce', (2000 * torque) / (part.take('pinCount') * part.take('pinCircle')));
    part.is('sigmaBush', force / (d * l));
    part.is('sigmaPin', (force * (l / 2 + part.take('pinGap'))) / (0.1 * d ** 3));
    part.is('length', part.take('hubLength1') + part.take('gap') + part.take('hubLength2'));
  }
  return { u: 1 };
}

const ROUND_ENDS = { round: 1, 'one-round': 0.5, flat: 0 };

/** Checks the key or the spline under a hub, and returns what it leaves of the shaft. */
export function hubJoint(joint, T, d, hasTextbook) {
  if (joint.has('spline.z')) {
    const spline = joint.part('spline');
    const [z, inner, outer, chamfer] = ['z', 'd', 'D', 'chamfer'].map(spline.take);
    const bearing = 0.75 * z * ((outer - inner) / 2 - 2 * chamfer) * joint.take('hubLength');
    spline.is('sigma', (2000 * T) / (((outer + inner) / 2) * bearing));
    return { d: inner, notch: 'spline' };
  }
  const [b, h, length, count] = ['b', 'h', 'length', 'keyCount'].map(joint.take);
  joint.within('hubLength', length);
  const working = joint.is('lp', length - b * ROUND_ENDS[joint.take('ends')]);
  // Two keys never share the load evenly.
  const force = (2000 * T) / (d * (count > 1 ? 0.75 * count : 1));
  const height = hasTextbook ? h - joint.take('t1') : joint.take('K');
  const allowed = joint.within('sigmaAllow', joint.is('sigma', force / (working * height)));
  joint.is('lengthMin', joint.is('lpMin', force / (allowed * height)) + length - working);
  joint.is('tauAllow', 0.6 * allowed);
  if (hasTextbook) joint.within('b', 0.23 * d, 0.36 * d);
  joint.is('tau', force / (b * length));
  return {
    d,
    notch: 'keyway',
    lostModulus: (count * b * h * (2 * d - h) ** 2) / (16 * d),
    lostArea: (count * b * h) / 2,
  };
}
