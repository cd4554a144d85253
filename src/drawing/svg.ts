import { parseMarkup, type Glyph } from '../text/markup';
import type { Wording } from '../text/wording';
import { FONT_SIZE, layOut, pictureAt, type Mark } from './lay-out';
import type { Fill, Shape, Stroke, Style } from './shapes';
import { escaped, link, rounded } from './svg-syntax';

/** Black on white by attributes; a page recolours by the classes `stroke-*`, `fill-*` and `force`. */
const STROKES: Readonly<Record<Stroke, string>> = {
  outline: 'stroke="#000" stroke-width="1.3"',
  thin: 'stroke="#000" stroke-width="0.6"',
  axis: 'stroke="#000" stroke-width="0.6" stroke-dasharray="12 3 2 3"',
  hidden: 'stroke="#000" stroke-width="0.7" stroke-dasharray="5 3"',
  accent: 'stroke="#000" stroke-width="2"',
  none: 'stroke="none"',
};
const FILLS: Readonly<Record<Exclude<Fill, 'hatch' | 'back-hatch'>, string>> = {
  none: 'none',
  paper: '#fff',
  metal: '#f0f0f0',
  bronze: '#d8d8d8',
  tint: '#e6e6e6',
  liquid: '#ececec',
  ink: '#000',
};
/** Lines stop short of lettering, as on a drawing. */
const HALO = 'stroke="#fff" stroke-width="3" paint-order="stroke"';
const SCRIPT_SIZE = FONT_SIZE * 0.75;

export interface SvgOptions {
  readonly width: number;
  readonly height: number;
  /** Magnifies the lettering and the lines within the same room. */
  readonly zoom?: number;
  /** Instead of the largest scale that fits, for pictures that are compared. */
  readonly scale?: number;
  /** Keeps the hatch patterns of several pictures on one page apart. */
  readonly idPrefix?: string;
}

function styleOf({ stroke = 'outline', fill = 'none', page }: Style, idPrefix: string, role = ''): string {
  const paint = fill === 'hatch' || fill === 'back-hatch' ? `url(#${idPrefix}${fill})` : FILLS[fill];
  return `class="${`stroke-${stroke} fill-${fill} ${role}`.trim()}" ${STROKES[stroke]} fill="${paint}"${link('page', page)}`;
}

function glyphSpans({ base, sub, sup }: Glyph): string {
  const script = (text: string | undefined, shift: number): string =>
    text
      ? `<tspan font-size="${SCRIPT_SIZE}" dy="${shift}">${escaped(text)}</tspan><tspan dy="${-shift}">\u200b</tspan>`
      : '';
  return `<tspan font-style="italic">${escaped(base)}</tspan>${script(sub, 3)}${script(sup, -4)}`;
}

function element(mark: Mark, idPrefix: string): string {
  if (mark.kind === 'circle') {
    const [x, y] = mark.centre;
    return `<circle cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(mark.radius)}" ${styleOf(mark, idPrefix)}/>`;
  }
  if (mark.kind === 'path') {
    const points = mark.points.map(([x, y]) => `${rounded(x)},${rounded(y)}`).join(' ');
    return `<${mark.closed ? 'polygon' : 'polyline'} points="${points}" ${styleOf(mark, idPrefix, mark.role)}/>`;
  }
  const spans = parseMarkup(mark.markup).map((run) =>
    'text' in run ? escaped(run.text) : run.glyphs.map(glyphSpans).join(''),
  );
  const turn = mark.angle ? ` rotate(${rounded(mark.angle)})` : '';
  const place = `transform="translate(${rounded(mark.at[0])} ${rounded(mark.at[1])})${turn}" y="${rounded(FONT_SIZE * 0.33)}"`;
  return `<text ${place} text-anchor="${mark.anchor}" ${HALO}${link('step', mark.step)}>${spans.join('')}</text>`;
}

function hatch(id: string, angle: number): string {
  const tile = `<rect class="fill-paper" width="6" height="6" fill="#fff"/>`;
  const stroke = `<path class="stroke-thin" d="M3 0V6" ${STROKES.thin}/>`;
  const size = 'width="6" height="6" patternUnits="userSpaceOnUse"';
  return `<pattern id="${id}" ${size} patternTransform="rotate(${angle})">${tile}${stroke}</pattern>`;
}

export function toSvg(shapes: readonly Shape[], wording: Wording, options: SvgOptions): string {
  const { width, height, scale, zoom = 1 } = options;
  const { marks, box } = scale
    ? pictureAt(shapes, scale, wording)
    : layOut(shapes, wording, width / zoom, height / zoom);
  const idPrefix = escaped(options.idPrefix ?? '');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box.map(rounded).join(' ')}" width="${rounded(box[2] * zoom)}"`,
    ` height="${rounded(box[3] * zoom)}" font-size="${FONT_SIZE}" font-family="'Times New Roman', serif" stroke-linejoin="round">`,
    `<defs>${hatch(`${idPrefix}hatch`, 45)}${hatch(`${idPrefix}back-hatch`, -45)}</defs>`,
    ...marks.map((mark) => element(mark, idPrefix)),
    '</svg>',
  ].join('');
}
