import { driveParts } from '../../src/core/drive/parts';
import { driveSheets } from '../../src/drawing/parts/sheet-set';
import { hasLetter } from '../../src/drawing/sheet/typeface';
import { run } from '../support/run';
import { russian } from '../support/strict-wording';

export function sheetsOf(given, { pins = {}, wording = russian.wording, signatures = {} } = {}) {
  const { calculation, values } = run('drive', given, pins);
  const entries = driveSheets(driveParts(calculation), wording, signatures);
  return { calculation, values, entries, sheet: (id) => entries.find((entry) => entry.id === id).draw() };
}

export const flat = (marks) => marks.flatMap((mark) => mark.marks ?? mark);
export const textsOf = (marks) => flat(marks).flatMap((mark) => mark.markup ?? []);

export function cornersOf({ at: [x, y], width, height, angle }) {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([u, v]) => [x + u * cos - v * sin, y + u * sin + v * cos]);
}

/** Two rectangles are apart if a side of one separates them. */
function areApart(a, b) {
  return [a, b].some((own) =>
    [1, 3].some((corner) => {
      const along = ([x, y]) => x * (own[corner][0] - own[0][0]) + y * (own[corner][1] - own[0][1]);
      const [one, other] = [a.map(along), b.map(along)];
      return Math.max(...one) <= Math.min(...other) || Math.max(...other) <= Math.min(...one);
    }),
  );
}

/** In DXF, an enlarged view's length that is shorter than its label is plain lines and text. */
export function cadDimensionsOf({ marks, scale }) {
  const spanOf = ({ ends: [a, b] }) => Math.hypot(b[0] - a[0], b[1] - a[1]);
  return marks
    .filter(({ kind }) => kind === 'measure')
    .filter((one) => one.centre || one.scale === scale || one.marks.find(({ markup }) => markup).width <= spanOf(one));
}

export function overlappingLabels({ form, marks }) {
  const labels = flat([...form, ...marks]).filter(({ kind }) => kind === 'text');
  const boxes = labels.map(cornersOf);
  const isNear = (a, b) => Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]) < a.width + b.width + 14;
  return labels.flatMap((one, i) =>
    labels
      .slice(0, i)
      .flatMap((other, j) =>
        isNear(one, other) && !areApart(boxes[i], boxes[j]) ? `"${one.markup}" on "${other.markup}"` : [],
      ),
  );
}

/** The frame is 20 mm from the left edge and 5 mm from the others; the title block is 185 mm wide. */
export function strayMarks({ marks, format, id }) {
  const blockTop = id.startsWith('parts-list') ? 20 : 60;
  const isOnPaper = ([x, y]) =>
    x >= 20 && y >= 5 && x <= format.width - 5 && y <= format.height - 5 && (x <= format.width - 190 || y >= blockTop);
  const pointsOf = (mark) =>
    mark.points ??
    (mark.centre ? [-1, 1].map((side) => mark.centre.map((c) => c + side * mark.radius)) : cornersOf(mark));
  return flat(marks)
    .filter((mark) => !pointsOf(mark).every(isOnPaper))
    .map((mark) => `${mark.markup ?? mark.kind} is out of the frame`);
}

/** Each dimension prints the length that it spans, and one that stands for a step prints that step's value. */
export function wrongDimensions({ marks }, calculation) {
  return marks
    .filter(({ kind }) => kind === 'measure')
    .flatMap(({ ends, feet, centre, scale, label, marks: own }) => {
      const [text] = textsOf(own);
      const [number, minutes = 0] = text.match(/\d+(,\d+)?/g).map((digits) => Number(digits.replace(',', '.')));
      if (centre) {
        const [from, to] = feet.map(([x, y]) => (Math.atan2(y - centre[1], x - centre[0]) * 180) / Math.PI);
        return Math.abs(((to - from + 360) % 360) - number - minutes / 60) < 1 / 60
          ? []
          : `${text} spans another angle`;
      }
      const way = [ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]];
      const drawn =
        ((feet[1][0] - feet[0][0]) * way[0] + (feet[1][1] - feet[0][1]) * way[1]) / Math.hypot(...way) / scale;
      const step = label.size?.id && calculation.values.get(label.size.id);
      const isTrue = Math.abs(number - drawn) <= (label.isReference ? 0.501 : 0.00501) && number > 0;
      const isOnSheet = typeof label.size === 'number' || (step === label.size && Math.abs(step.value - drawn) < 1e-6);
      return isTrue && isOnSheet ? [] : `${text} is drawn ${drawn} long`;
    });
}

export function faultsOf({ entries, calculation }) {
  return entries.flatMap((entry) => {
    const sheet = entry.draw();
    const broken = textsOf([...sheet.form, ...sheet.marks]).filter(
      (text) => /NaN|undefined|Infinity/.test(text) || ![...text].every(hasLetter),
    );
    return [...overlappingLabels(sheet), ...strayMarks(sheet), ...wrongDimensions(sheet, calculation), ...broken].map(
      (fault) => `${entry.id}: ${fault}`,
    );
  });
}
