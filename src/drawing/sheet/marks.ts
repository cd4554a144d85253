import { line, polar, polygon, type Label, type Point, type Shape } from '../shapes';
import { boundsOf, leftOf, moved, type Bounds, type Edge } from '../plane';

/** Lettering from the start of its base line. `height` is that of a capital. */
export interface Lettering {
  readonly kind: 'text';
  readonly at: Point;
  readonly markup: string;
  readonly height: number;
  readonly width: number;
  readonly angle: number;
  readonly step?: string;
}

export type Plain = Extract<Shape, { kind: 'path' | 'circle' }> | Lettering;

/** A dimension as CAD knows it, with the marks that picture it. */
export interface Measure {
  readonly kind: 'measure';
  readonly feet: Edge;
  /** The ends of the dimension line or arc. */
  readonly ends: Edge;
  /** The vertex of an angle. */
  readonly centre?: Point;
  readonly label: Label;
  /** Of its view. */
  readonly scale: number;
  /** Its lines and arrows, then from `labelStart` on its label and the label's shelf. */
  readonly marks: readonly Plain[];
  readonly labelStart: number;
}

/** What a sheet is made of, in millimetres of paper with y up. */
export type Mark = Plain | Measure;

export const ARROW_LENGTH = 3.2;

export function thin(...points: Point[]): Plain {
  return line(points, { stroke: 'thin' }) as Plain;
}

export function thick(...points: Point[]): Plain {
  return line(points) as Plain;
}

export function solid(...points: Point[]): Plain {
  return polygon(points, { stroke: 'none', fill: 'ink' }) as Plain;
}

export function arrowHead(tip: Point, along: Point, length = ARROW_LENGTH): Plain {
  const base = moved(tip, along, -length);
  return solid(tip, moved(base, leftOf(along), length / 6), moved(base, leftOf(along), -length / 6));
}

export function plainMarks(marks: readonly Mark[]): Plain[] {
  return marks.flatMap((mark) => (mark.kind === 'measure' ? mark.marks : mark));
}

/** The corners of the room that lettering takes, with its tails and scripts. */
export function cornersOf({ at, width, height, angle, markup }: Lettering): Point[] {
  const along = polar([0, 0], 1, angle);
  const [low, high] = [markup.includes('_') ? -0.3 : -0.15, markup.includes('^') ? 1.3 : 1.05];
  const corner = (x: number, y: number): Point => moved(moved(at, along, x), leftOf(along), y * height);
  return [corner(0, low), corner(width, low), corner(width, high), corner(0, high)];
}

export function extentOf(marks: readonly Mark[]): Bounds {
  const pointsOf = (mark: Plain): readonly Point[] => {
    if (mark.kind === 'circle') return [-1, 1].map((side) => moved(mark.centre, [side, side], mark.radius));
    return mark.kind === 'path' ? mark.points : cornersOf(mark);
  };
  return boundsOf(plainMarks(marks).flatMap(pointsOf));
}

function movePlain(mark: Plain, by: Point): Plain {
  if (mark.kind === 'path') return { ...mark, points: mark.points.map((point) => moved(point, by)) };
  return mark.kind === 'circle' ? { ...mark, centre: moved(mark.centre, by) } : { ...mark, at: moved(mark.at, by) };
}

export function moveMarks(marks: readonly Mark[], by: Point): Mark[] {
  const both = ([a, b]: Edge): Edge => [moved(a, by), moved(b, by)];
  return marks.map((mark) => {
    if (mark.kind !== 'measure') return movePlain(mark, by);
    const points = { feet: both(mark.feet), ends: both(mark.ends), centre: mark.centre && moved(mark.centre, by) };
    return { ...mark, ...points, marks: mark.marks.map((one) => movePlain(one, by)) };
  });
}
