import type { Fill, Point, Stroke } from '../shapes';
import { escaped, link, rounded } from '../svg-syntax';
import type { DrawnSheet } from './compose';
import { runsOf, strokesOf } from './font';
import { plainMarks, type Lettering, type Plain } from './marks';
import { HATCH_PITCH, PENS } from './pens';

function pen(stroke: Stroke): string {
  if (stroke === 'none') return '';
  const { width, dashes } = PENS[stroke];
  return ` stroke="#000" stroke-width="${width}"${dashes ? ` stroke-dasharray="${dashes.join(' ')}"` : ''}`;
}

function paint(fill: Fill, idPrefix: string): string {
  if (fill === 'hatch' || fill === 'back-hatch') return `url(#${idPrefix}${fill})`;
  return fill === 'none' || fill === 'liquid' ? 'none' : fill === 'ink' ? '#000' : '#fff';
}

function listed(points: readonly Point[]): string {
  return points.map(([x, y]) => `${rounded(x)},${rounded(-y)}`).join(' ');
}

/** Lines draw the letters. The text over them has no colour: it is there to be found, copied and clicked. */
function run(lettering: Lettering): string {
  const { at, markup, height, width, angle, step } = lettering;
  const { lines, weight } = strokesOf(lettering);
  const path = lines.map((points) => `M${listed(points)}`).join('');
  const place = `translate(${listed([at])})${angle ? ` rotate(${rounded(-angle)})` : ''}`;
  return [
    `<g fill="none"${link('step', step)}>`,
    `<path d="${path}" stroke="#000" stroke-width="${rounded(weight)}" stroke-linecap="round"/>`,
    `<text transform="${place}" font-size="${rounded(1.2 * height)}" textLength="${rounded(width)}" lengthAdjust="spacingAndGlyphs">`,
    `${escaped(markup.replaceAll('⌀', 'Ø'))}</text></g>`,
  ].join('');
}

function element(mark: Plain, idPrefix: string): string {
  if (mark.kind === 'text') return runsOf(mark).map(run).join('');
  const { stroke = 'outline', fill = 'none', page } = mark;
  const style = `${pen(stroke)} fill="${paint(fill, idPrefix)}"${link('page', page)}`;
  if (mark.kind === 'circle')
    return `<circle cx="${rounded(mark.centre[0])}" cy="${rounded(-mark.centre[1])}" r="${rounded(mark.radius)}"${style}/>`;
  return `<${mark.closed ? 'polygon' : 'polyline'} points="${listed(mark.points)}"${style}/>`;
}

function hatch(id: string, angle: number): string {
  const tile = `width="${HATCH_PITCH}" height="${HATCH_PITCH}"`;
  const stroke = `<path d="M${HATCH_PITCH / 2} 0V${HATCH_PITCH}"${pen('thin')}/>`;
  return `<pattern id="${id}" ${tile} patternUnits="userSpaceOnUse" patternTransform="rotate(${angle})"><rect ${tile} fill="#fff"/>${stroke}</pattern>`;
}

/** The sheet at its true size in millimetres. */
export function sheetToSvg({ id, title, format: { width, height }, form, marks }: DrawnSheet): string {
  const idPrefix = `${escaped(id)}-`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 ${-height} ${width} ${height}" width="${width}mm" height="${height}mm"`,
    ' font-family="sans-serif" stroke-linejoin="round">',
    `<title>${escaped(title)}</title>`,
    `<defs>${hatch(`${idPrefix}hatch`, 45)}${hatch(`${idPrefix}back-hatch`, -45)}</defs>`,
    `<rect y="${-height}" width="${width}" height="${height}" fill="#fff"/>`,
    ...[...form, ...plainMarks(marks)].map((mark) => element(mark, idPrefix)),
    '</svg>',
  ].join('');
}
