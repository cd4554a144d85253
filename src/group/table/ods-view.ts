import { refuseCells } from './grid';
import { refuseUnpacked, textOfPart, type Parts } from './unpack';
import type { SheetView } from './view';

const TAG = /<(?:[\w-]+:)?(style|table-properties|table|table-row|table-column|table-cell|s)(\s[^<>]*)?>/g;
const ACTIVE_TABLE = /"ActiveTable"[^<>]*>([^<]*)/;

/** The rows or the columns of a sheet: how many have passed, and the runs that are hidden. */
interface Lines {
  count: number;
  readonly hidden: [from: number, to: number][];
}

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(attributes)?.[2];
}

function repeatsOf(attributes: string, name: string): number {
  return Math.max(1, Number(attribute(attributes, name)) || 1);
}

function pass(lines: Lines, attributes: string, repeats: number): void {
  const isHidden = (attribute(attributes, 'visibility') ?? 'visible') !== 'visible';
  if (isHidden) lines.hidden.push([lines.count, lines.count + repeats]);
  lines.count += repeats;
}

function hides(lines: Lines): (index: number) => boolean {
  return (index) => lines.hidden.some(([from, to]) => index >= from && index < to);
}

/**
 * The library reads only the cells of an .ods file, so what is hidden and what is open comes from its tags. One tag can
 * also stand for a billion cells or spaces: such a file is refused before the library expands it.
 */
export function odsViews(parts: Parts): SheetView[] {
  const active = ACTIVE_TABLE.exec(textOfPart(parts, 'settings.xml'))?.[1];
  const views: SheetView[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let [rows, columns]: [Lines, Lines] = [
    { count: 0, hidden: [] },
    { count: 0, hidden: [] },
  ];
  let [style, rowRepeats, copies, spaces] = ['', 1, 0, 0];
  for (const [, tag, attributes = ''] of textOfPart(parts, 'content.xml').matchAll(TAG)) {
    const isEmpty = attributes.endsWith('/');
    if (tag === 'style') style = attribute(attributes, 'name') ?? '';
    if (tag === 'table-properties' && attribute(attributes, 'display') === 'false') hiddenStyles.add(style);
    if (tag === 'table' && !isEmpty) {
      rows = { count: 0, hidden: [] };
      columns = { count: 0, hidden: [] };
      views.push({
        isHidden: hiddenStyles.has(attribute(attributes, 'style-name')),
        isActive: attribute(attributes, 'name') === active,
        hidesRow: hides(rows),
        hidesColumn: hides(columns),
      });
    }
    if (tag === 'table-column') pass(columns, attributes, repeatsOf(attributes, 'number-columns-repeated'));
    if (tag === 'table-row') pass(rows, attributes, (rowRepeats = repeatsOf(attributes, 'number-rows-repeated')));
    if (tag === 'table-cell' && !isEmpty) copies += rowRepeats * repeatsOf(attributes, 'number-columns-repeated') - 1;
    if (tag === 's') spaces += repeatsOf(attributes, 'c');
  }
  refuseCells(copies);
  refuseUnpacked(spaces);
  return views;
}
