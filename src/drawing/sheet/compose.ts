import { say, type Printable } from '../../core/sheet/message';
import type { Wording } from '../../text/wording';
import type { Point } from '../shapes';
import { arrange } from './arrange';
import type { Drawing } from './drawing';
import { formats, frameOf, scaleName, scales, type Format } from './formats';
import { extentOf, moveMarks, type Mark, type Plain } from './marks';
import { panelsOf } from './panels';
import { boundsOf, type Bounds } from '../plane';
import { BLOCK_HEIGHTS, BLOCK_WIDTH, frameMarks, turnedBox, type Signatures } from './title-block';
import { setView } from './view';

/** A small part is enlarged until it is about this long on paper. */
const HANDY_SIZE = 230;
const SCHEME_SCALES = [2.5, 2.25, 2, 1.75, 1.5, 1.25, 1, 0.8, 0.6, 0.4];
/** The least that the frame and the lettering take of a format's width or height. */
const MARGINS = 40;
const VIEW_GAP = 12;

/** A finished sheet, ready for any writer. */
export interface DrawnSheet {
  readonly id: string;
  readonly title: string;
  readonly designation: string;
  readonly language: Wording['language'];
  readonly format: Format;
  /** Absent for a scheme and a text. */
  readonly scale?: number;
  /** The frame and the title block. */
  readonly form: readonly Plain[];
  readonly marks: readonly Mark[];
}

export function designationOf(code: Printable, signatures: Signatures, wording: Wording): string {
  return `${signatures.code || wording.text(say('drawing:block.code'))}.${wording.text(code)}`;
}

/** The first view with those in projection to it, then each of the others. */
function blocksAt({ views }: Drawing, scale: number, wording: Wording): Mark[][] {
  const blocks: Mark[][] = [];
  for (const view of views) {
    const [marks, main] = [setView(view, scale, wording), blocks[0]];
    if (!view.place || !main) {
      blocks.push(marks);
      continue;
    }
    const [[, bottom, right], [left, , , top]] = [extentOf(main), extentOf(marks)];
    main.push(
      ...moveMarks(marks, view.place === 'right' ? [right + VIEW_GAP - left, 0] : [0, bottom - VIEW_GAP - top]),
    );
  }
  return blocks;
}

function fit(blocks: readonly Bounds[], panels: readonly Plain[][], format: Format): Point[] | undefined {
  const [left, bottom, right, top] = frameOf(format);
  const titleBlock: Bounds = [right - BLOCK_WIDTH, bottom, right, bottom + BLOCK_HEIGHTS.drawing];
  return arrange(
    blocks,
    [left + 5, bottom + 5, right - 5, top - 5],
    [titleBlock, turnedBox(format), ...panels.map(extentOf)],
  );
}

/** The scales to try from the largest on, each with the formats that the first view's bare outline fits. */
function trials({ views, largestFormat = 'A1', isSchematic }: Drawing): { scale: number; sizes: Format[] }[] {
  const [left, bottom, right, top] = boundsOf(
    views[0]?.shapes.flatMap((shape) => (shape.kind === 'path' ? shape.points : [])) ?? [],
  );
  const upTo = (largest: Format['name']): Format[] =>
    formats.slice(0, formats.findLastIndex(({ name }) => name === largest) + 1);
  const tried = (largest: Format['name']): ReturnType<typeof trials> =>
    (isSchematic ? SCHEME_SCALES : scales).map((scale) => {
      const [width, height] = [scale * (right - left), scale * (top - bottom)];
      const isEnlarged = scale > 1 && !isSchematic;
      if (isEnlarged && Math.max(width, height) > HANDY_SIZE) return { scale, sizes: [] };
      return {
        scale,
        sizes: upTo(isEnlarged ? 'A3' : largest).filter(
          (format) => width + MARGINS < format.width && height + MARGINS < format.height,
        ),
      };
    });
  return [...tried(largestFormat), ...tried('A1')].filter(({ sizes }) => sizes.length);
}

/** Sets a drawing at the largest standard scale that its largest format allows, on the smallest format that then holds it. */
export function composeSheet(drawing: Drawing, wording: Wording, signatures: Signatures = {}): DrawnSheet {
  const { id, isSchematic } = drawing;
  const words = (item: Printable | undefined): string => wording.text(item ?? '');
  const knownPanels = new Map<Format, Plain[][]>();
  for (const { scale, sizes } of trials(drawing)) {
    const blocks = blocksAt(drawing, scale, wording);
    const extents = blocks.map(extentOf);
    for (const format of sizes) {
      const panels = knownPanels.get(format) ?? panelsOf(drawing, format, wording);
      knownPanels.set(format, panels);
      const moves = fit(extents, panels, format);
      if (!moves) continue;
      const marks = [...blocks.flatMap((block, index) => moveMarks(block, moves[index] ?? [0, 0])), ...panels.flat()];
      const names = { title: words(drawing.title), designation: designationOf(drawing.code, signatures, wording) };
      const about = {
        kind: words(drawing.kind),
        material: words(drawing.material),
        scale: isSchematic ? '—' : scaleName(scale, wording),
      };
      const form = frameMarks(format, { ...signatures, ...names, ...about, form: 'drawing' }, wording);
      return { id, ...names, language: wording.language, format, scale: isSchematic ? undefined : scale, form, marks };
    }
  }
  throw new Error(`No format holds the drawing ${id}`);
}
