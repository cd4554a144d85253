import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { needReader, runs } from './readers';

const toMillimetres = (points) => Math.round((points * 25.4) / 72);

export const needPoppler = (skip) => needReader(runs('pdftoppm', '-v'), 'poppler-utils', skip);

/** What one of Poppler's commands prints of a PDF. */
export const poppler = (pdf, command, ...args) =>
  execFileSync(command, [...args, '-'], { input: pdf, maxBuffer: 2 ** 28 });

export function pageSizesOf(pdf) {
  const pages = String(poppler(pdf, 'pdfinfo', '-l', '999')).matchAll(/^Page +\d+ size: +([\d.]+) x ([\d.]+)/gm);
  return [...pages].map((sizes) => sizes.slice(1).map(toMillimetres));
}

/** A page as Poppler draws it. Points are in millimetres from its lower left corner. */
export function pictureOf(pdf, { page = 1, dots = 4 } = {}) {
  const file = poppler(pdf, 'pdftoppm', '-gray', '-r', String(25.4 * dots), '-f', String(page), '-l', String(page));
  const [head, width, height] = /^P5\s(\d+)\s(\d+)\s255\s/.exec(file.toString('latin1', 0, 30));
  const [columns, rows, shades] = [Number(width), Number(height), file.subarray(head.length)];
  const pointOf = (index) => [((index % columns) + 0.5) / dots, (rows - Math.floor(index / columns) - 0.5) / dots];
  return {
    /** The points that are darker than a shade. */
    ink(darkest = 128) {
      const points = [];
      for (let index = 0; index < shades.length; index += 1) if (shades[index] < darkest) points.push(pointOf(index));
      return points;
    },
    hasInkNear([x, y], reach = 0.5) {
      for (let row = Math.floor(rows - (y + reach) * dots); row <= rows - (y - reach) * dots; row += 1)
        for (let column = Math.floor((x - reach) * dots); column <= (x + reach) * dots; column += 1)
          if (shades[row * columns + column] < 224) return true;
      return false;
    },
  };
}

/** One page, with the frame of ГОСТ 2.301 and the 185 × 55 title block in their places, and nothing of the app around them. */
export function expectPrintedSheet(pdf, [width, height], scale = 1) {
  assert.deepEqual(pageSizesOf(pdf), [[width, height]]);
  const picture = pictureOf(pdf);
  const [left, edge] = [20 * scale, 5 * scale];
  const corners = [
    [left, edge],
    [left, height - edge],
    [width - edge, height - edge],
    [width - edge, edge],
    [width - 190 * scale, 60 * scale],
  ];
  assert.deepEqual(
    corners.filter((corner) => !picture.hasInkNear(corner, 0.8)),
    [],
  );
  assert.equal(
    picture.ink(224).find(([x, y]) => x < edge || y > height - edge / 2),
    undefined,
  );
}
