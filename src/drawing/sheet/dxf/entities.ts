import { boundsOf, edgesOf, lengthOf, overlap, scaled } from '../../plane';
import { polar, type Point } from '../../shapes';
import { runsOf } from '../font';
import { type Lettering, type Plain } from '../marks';
import { HATCH_PITCH, type Pen } from '../pens';
import { GAP, SLANT, STROKE } from '../typeface';
import { coverOf, pointsOf, visibleLoops, visibleRuns, type Cover } from '../visible';
import { bulgedCorners } from './arcs';
import { TEXT_STYLE, type Layer } from './tables';
import { pointTags, type Tags } from './tags';

/** The spacing of the pattern ANSI31 at a scale of 1. */
const ANSI31_PITCH = 3.175;
const FIT_BETWEEN_POINTS = 5;

export interface Entity {
  readonly type: string;
  readonly layer: Layer;
  readonly pen?: Pen;
  readonly tags: Tags;
}

/** Percent signs and carets are control codes in DXF. An ellipsis is spelt out: LibreCAD's own is so narrow that a range reads as a fraction. */
export function encoded(text: string): string {
  return text
    .replace(/%(?=%)/g, '%%%')
    .replaceAll('^', '^ ')
    .replaceAll('⌀', '%%c')
    .replaceAll('°', '%%d')
    .replaceAll('±', '%%p')
    .replaceAll('−', '-')
    .replaceAll('…', '...')
    .replaceAll('′', "'")
    .replaceAll('″', '"')
    .replace(/\s/g, ' ');
}

function textEntity({ at, markup, height, width, angle }: Lettering, zoom: number): Entity {
  // CAD fits the letters themselves, without the room beside the first and the last.
  const margin = Math.min(((GAP - STROKE) / 2) * height, width / 4);
  const along = (distance: number): Point => scaled(polar(at, distance, angle), zoom);
  const fitted = markup.length > 2 ? [72, FIT_BETWEEN_POINTS, ...pointTags(11, along(width - margin))] : [];
  const tags = [
    ...[...pointTags(10, along(margin)), 40, height * zoom, 1, encoded(markup)],
    ...[50, angle, 41, 0.85, 51, SLANT, 7, TEXT_STYLE, ...fitted],
  ];
  return { type: 'TEXT', layer: 'text', tags: [100, 'AcDbText', ...tags, 100, 'AcDbText'] };
}

function lineEntity(points: readonly Point[], closed: boolean, pen: Pen, zoom: number): Entity {
  const [first = [0, 0], second = first] = points.map((point) => scaled(point, zoom));
  if (points.length === 2)
    return {
      type: 'LINE',
      layer: pen,
      pen,
      tags: [100, 'AcDbLine', ...pointTags(10, first), ...pointTags(11, second)],
    };
  const corners = bulgedCorners(
    points.filter((point, index) => !index || lengthOf([points[index - 1] ?? point, point]) > 0),
  );
  const tags = corners.flatMap(({ at: [x, y], bulge }) => [10, x * zoom, 20, y * zoom, ...(bulge ? [42, bulge] : [])]);
  return {
    type: 'LWPOLYLINE',
    layer: pen,
    pen,
    tags: [100, 'AcDbPolyline', 90, corners.length, 70, closed ? 129 : 128, ...tags],
  };
}

/** Without an angle the area is filled solid. */
function hatchEntity(loops: readonly (readonly Point[])[], angle: number | undefined, zoom: number): Entity {
  const paths = loops.flatMap((loop) => [
    ...[92, 2, 72, 0, 73, 1, 93, loop.length],
    ...loop.flatMap(([x, y]) => [10, x * zoom, 20, y * zoom]),
    ...[97, 0],
  ]);
  const [pitch, isSolid] = [HATCH_PITCH * zoom, angle === undefined];
  const [dx, dy] = polar([0, 0], pitch, (angle ?? 0) + 90);
  const pattern =
    angle === undefined
      ? []
      : [52, angle - 45, 41, pitch / ANSI31_PITCH, 77, 0, 78, 1, 53, angle, 43, 0, 44, 0, 45, dx, 46, dy, 79, 0];
  const head = [
    ...[100, 'AcDbHatch', ...pointTags(10, [0, 0]), 210, 0, 220, 0, 230, 1],
    ...[2, isSolid ? 'SOLID' : 'ANSI31', 70, Number(isSolid), 71, 0],
  ];
  return {
    type: 'HATCH',
    layer: isSolid ? 'thin' : 'hatch',
    tags: [...head, 91, loops.length, ...paths, 75, 0, 76, 1, ...pattern, 98, 0],
  };
}

function inkEntity(points: readonly Point[], zoom: number): Entity {
  if (points.length > 3) return hatchEntity([points], undefined, zoom);
  const corners = [...points, ...points.slice(-1)].flatMap((point, index) =>
    pointTags(10 + index, scaled(point, zoom)),
  );
  return { type: 'SOLID', layer: 'thin', tags: [100, 'AcDbTrace', ...corners] };
}

function markEntities(mark: Plain, later: readonly Cover[], zoom: number): Entity[] {
  if (mark.kind === 'text') return runsOf(mark).map((run) => textEntity(run, zoom));
  const { stroke = 'outline', fill } = mark;
  const [points, closed, area] = [pointsOf(mark), mark.kind === 'circle' || mark.closed, coverOf(mark)];
  const bounds = boundsOf(points);
  const covers = later.filter((cover) => overlap(cover.bounds, bounds));
  const loops = area && fill?.endsWith('hatch') ? visibleLoops(area, covers) : [];
  const fills = [
    ...(loops.length ? [hatchEntity(loops, fill === 'hatch' ? 45 : 135, zoom)] : []),
    ...(fill === 'ink' ? [inkEntity(points, zoom)] : []),
  ];
  if (stroke === 'none') return fills;
  const runs = visibleRuns(edgesOf(points, closed), covers);
  if (runs) return [...fills, ...runs.map((run) => lineEntity(run, false, stroke, zoom))];
  if (mark.kind === 'path') return [...fills, lineEntity(points, closed, stroke, zoom)];
  const tags = [100, 'AcDbCircle', ...pointTags(10, scaled(mark.centre, zoom)), 40, mark.radius * zoom];
  return [...fills, { type: 'CIRCLE', layer: stroke, pen: stroke, tags }];
}

/** CAD draws no blank areas, so what a later mark hides is cut away. */
export function entitiesOf(marks: readonly Plain[], zoom: number): Entity[] {
  const covers = marks.map(coverOf);
  return marks.flatMap((mark, index) =>
    markEntities(
      mark,
      covers.slice(index + 1).filter((cover) => cover !== undefined),
      zoom,
    ),
  );
}
