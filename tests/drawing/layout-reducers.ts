import { driveParts } from '../../src/core/drive/parts';
import { ordinaryAssignments, withAndWithoutBook } from '../core/drive/assignments';
import { run } from '../support/run';

/** Stages that no preset has, with a low and a high output speed. */
const RARE = [
  [['bevel'], 300, 600],
  [['helical', 'bevel'], 70, 160],
  [['bevel', 'bevel'], 90, 180],
  [['bevel', 'worm'], 12, 35],
  [['worm', 'bevel'], 12, 35],
  [['worm', 'worm'], 3, 7],
];

const WISHES = [
  {},
  { 'worm1.wormPosition': 'above' },
  { 'housing.rules': 'chernavsky' },
  { 'housing.coverFastener': 'screws', 'shaft2.mounting': 'back-to-back', 'shaft2.bearingType': 'tapered-roller' },
  { 'shaft1.mounting': 'fixed-floating', 'shaft2.mounting': 'fixed-floating' },
];

function wished(given, turn) {
  const wishes = Object.entries(WISHES[turn % WISHES.length]);
  return {
    ...given,
    ...Object.fromEntries(wishes.filter(([id]) => !id.startsWith('worm') || given.scheme.includes('worm'))),
  };
}

/** Seeded reducers of every kind that pass their checks, each with its assignment as a name. */
export function sweptReducers(ordinary, rare) {
  const unusual = RARE.flatMap(([stages, slow, fast], kind) =>
    Array.from({ length: rare }, (_, turn) => {
      const rpm = Math.round(slow + (fast - slow) * ((turn * 0.618) % 1));
      const power = Number((Math.min(11, (2500 * rpm) / 9550) * (0.15 + 0.85 * ((0.2 + turn * 0.414) % 1))).toFixed(2));
      return wished({ scheme: ['coupling', ...stages, 'coupling'], power, rpm, life: 12000 }, turn + kind);
    }),
  );
  return withAndWithoutBook([...ordinaryAssignments(ordinary).map(wished), ...unusual]).flatMap((given) => {
    const { calculation, notPassed } = run('drive', given);
    const parts = driveParts(calculation);
    return parts && !notPassed.length ? [{ name: JSON.stringify(given), calculation, parts }] : [];
  });
}
