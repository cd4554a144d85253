import { between, directionOf, lengthOf, moved } from '../plane';
import type { Point } from '../shapes';
import { ACCENTS, ALPHABET, BLANK } from './alphabet';

/** A capital is 10 steps of the grid and a stroke high. */
const STEPS = 11;
/** The slant in degrees. */
export const SLANT = 15;
/** The width of a stroke, and the room between the middles of two letters' strokes, in heights of a capital. */
export const STROKE = 1 / STEPS;
export const GAP = 3 / STEPS;

const SPACE = 4 / STEPS;
const CHORDS = [0, 0.25, 0.5, 0.75, 1];
/** Draws a corner's curve towards a circle's arc. */
const PULL = 0.55;

/** In heights of a capital, upright, from the start of the base line. */
export interface Letter {
  readonly strokes: readonly (readonly Point[])[];
  readonly advance: number;
}

const shapes = new Map(Object.entries(ALPHABET).flatMap(([signs, shape]) => [...signs].map((sign) => [sign, shape])));
const known = new Map<string, Letter>();

function curveAt(controls: readonly Point[], share: number): Point {
  const fewer = controls.slice(1).map((next, index) => between([controls[index] ?? next, next], share));
  return fewer.length > 1 ? curveAt(fewer, share) : (fewer[0] ?? [0, 0]);
}

function strokesIn(shape: string): Point[][] {
  return shape.split('; ').map((stroke) => {
    const corners = stroke.split(' ').map((corner) => corner.split(',').map(Number));
    const points = corners.map(([x = 0, y = 0]): Point => [x, y]);
    return points.flatMap((corner, index) => {
      const [radius, before, after] = [corners[index]?.[2], points[index - 1], points[index + 1]];
      if (!radius || !before || !after) return [corner];
      const towards = (other: Point): Point =>
        moved(corner, directionOf([corner, other]), Math.min(radius, lengthOf([corner, other])));
      const [from, to] = [towards(before), towards(after)];
      const controls = [from, between([from, corner], PULL), between([to, corner], PULL), to];
      return CHORDS.map((share) => curveAt(controls, share));
    });
  });
}

/** Whether the sign has a shape of its own, or needs none. */
export function hasLetter(sign: string): boolean {
  return /[\s\p{M}\p{Cf}]/u.test(sign) || shapes.has(sign.normalize('NFD').charAt(0));
}

function makeLetter(sign: string): Letter {
  if (/[\s\p{M}\p{Cf}]/u.test(sign)) return { strokes: [], advance: /\s/.test(sign) ? SPACE : 0 };
  const [base = '', ...marks] = sign.normalize('NFD');
  // An accent takes the place of the dot.
  const body = strokesIn(shapes.get(marks.length && 'iі'.includes(base) ? 'ı' : base) ?? BLANK);
  const [width = 0, top = 0] = [0, 1].map((axis) => Math.max(...body.flat().map((point) => point[axis] ?? 0)));
  const accents = marks
    .flatMap((mark) => (ACCENTS[mark] ? strokesIn(ACCENTS[mark]) : []))
    .map((stroke) => stroke.map(([x, y]): Point => [x + width / 2, y > 0 ? y + top : y]));
  return {
    strokes: [...body, ...accents].map((stroke) =>
      stroke.map(([x, y]) => [x / STEPS + GAP / 2, y / STEPS + STROKE / 2]),
    ),
    advance: width / STEPS + GAP,
  };
}

export function letterOf(sign: string): Letter {
  const letter = known.get(sign) ?? makeLetter(sign);
  known.set(sign, letter);
  return letter;
}
