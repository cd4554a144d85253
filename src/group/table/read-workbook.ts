import { read, set_cptable, SSF, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { zipSync } from 'fflate';
import { say } from '../../core/sheet/message';
import { gridOf, Refusal, refuseCells, refuseOversize, tidy, type Cell, type TableSheet } from './grid';
import { mergedCount, type Merge } from './merges';
import { odsViews } from './ods-view';
import { refuseUnpacked, unpack } from './unpack';
import { activeTabOfXls, activeTabOfXlsx, excelViews, xlsStream, type SheetView } from './view';

// Excel 95, whose format accounting programs still export, keeps text in a code page.
set_cptable(codePages);

const OPTIONS = { type: 'array', cellFormula: false, cellHTML: false, cellNF: true } as const;
/** Hidden rows and columns come only with the styles. */
const EXCEL_OPTIONS = { ...OPTIONS, cellStyles: true, codepage: 1251 };
const LOGICAL = /^(true|false|истина|ложь)$/i;
/** Quoted text, colours, escapes and padding in a number format. */
const LITERALS = /"[^"]*"|\[[^\]]*\]|[\\_*]./g;

interface Book {
  readonly book: WorkBook;
  readonly views: readonly SheetView[];
}

function otherFormat(): Refusal {
  return new Refusal(say('class:refusals.otherFormat'));
}

/** A cell of an .ods file may have its format from its column, and then only its text tells. */
function isShownAsPercent(value: number, shown: string): boolean {
  const number = parseFloat(shown.replace(',', '.'));
  return shown.includes('%') && Math.abs(number - 100 * value) < Math.abs(number - value);
}

function numberOf(value: number, format: string, shown: string): Cell {
  const code = format.replace(LITERALS, '');
  if (!Number.isFinite(value)) return '#NUM!';
  // Excel turns a typed "1.5" into the first of May. Its serial number must not pass for a value.
  if (SSF.is_date(code)) return (SSF.format('yyyy-mm-dd', value) as string) || '#';
  if (code.includes('%') || isShownAsPercent(value, shown)) return `${Number((100 * value).toPrecision(15))} %`;
  if (LOGICAL.test(shown) || (/^0\d+$/.test(shown) && Number(shown) === value)) return shown;
  return Number(value.toPrecision(15));
}

function valueOf({ t: type, v: value, z: format = '', w: shown = '' }: CellObject): Cell {
  if (type === 'e') return shown || '#N/A';
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  if (type === 'z') return '';
  return typeof value === 'number' ? numberOf(value, String(format), shown) : String(value ?? '');
}

function cellsOf(sheet: WorkSheet): [address: string, cell: CellObject][] {
  return Object.entries<CellObject>(sheet).filter(([key]) => !key.startsWith('!'));
}

/** The part of each merged range that lies within the filled cells and starts at a cell that is shown. */
function mergesOf(sheet: WorkSheet, view: SheetView, height: number, width: number): { from: Merge; shown: Merge }[] {
  return (sheet['!merges'] ?? []).flatMap(({ s: start, e: end }) => {
    const [bottom, right] = [Math.min(end.r, height - 1), Math.min(end.c, width - 1)];
    let [top, left] = [start.r, start.c];
    while (top <= bottom && view.hidesRow(top)) top += 1;
    while (left <= right && view.hidesColumn(left)) left += 1;
    if (top > bottom || left > right) return [];
    return [{ from: [start.r, start.c, bottom, right], shown: [top, left, bottom, right] }];
  });
}

function sheetOf(name: string, sheet: WorkSheet, view: SheetView): TableSheet {
  const rows: Cell[][] = [];
  let width = 0;
  for (const [address, cell] of cellsOf(sheet)) {
    const value = valueOf(cell);
    if (tidy(value) === '') continue;
    const { r: row, c: column } = utils.decode_cell(address);
    width = Math.max(width, column + 1);
    refuseOversize(Math.max(rows.length, row + 1), width);
    (rows[row] ??= [])[column] = value;
  }

  const merges = mergesOf(sheet, view, rows.length, width);
  refuseCells(mergedCount(merges.map(({ from }) => from)));
  for (const { from, shown } of merges) {
    const [top, left, bottom, right] = from;
    const value = rows[top]?.[left] ?? '';
    // LibreOffice keeps what a merge covers.
    for (let row = top; row <= bottom; row += 1) rows[row]?.fill('', left, right + 1);
    (rows[shown[0]] ??= [])[shown[1]] = value;
  }

  const all = gridOf(rows);
  const hidden = {
    rows: [...all.keys()].filter((row) => view.hidesRow(row) && all[row]?.some((cell) => cell !== '')),
    columns: [...(all[0] ?? []).keys()].filter(
      (place) => view.hidesColumn(place) && all.some((row) => row[place] !== ''),
    ),
  };
  for (const row of hidden.rows) rows[row] = [];
  for (const column of hidden.columns) rows.forEach((cells) => cells.fill('', column, column + 1));
  return { name, cells: gridOf(rows), merges: merges.map(({ shown }) => shown), hidden, isActive: view.isActive };
}

function sheetsOf({ book, views }: Book): TableSheet[] {
  let size = 0;
  return book.SheetNames.flatMap((name, index) => {
    const [sheet, view] = [book.Sheets[name], views[index]];
    if (view?.isHidden) return [];
    // The library passes over a sheet that it cannot read, and another would be taken in its place.
    if (!sheet || !view) throw new Error(`Sheet ${name} is not read`);
    if (sheet['!type'] === 'chart') return [];
    // Any number of cells may share one long text.
    for (const [, { v: value = '' }] of cellsOf(sheet)) size += String(value).length;
    refuseUnpacked(size);
    return [sheetOf(name, sheet, view)];
  });
}

/** The visible cells of an .xlsx or .ods file. A formula gives the value that was saved with it. */
export function readZipped(bytes: Uint8Array): TableSheet[] {
  const parts = unpack(bytes);
  const isOds = 'content.xml' in parts && 'META-INF/manifest.xml' in parts;
  if (!isOds && !('xl/workbook.xml' in parts)) throw otherFormat();
  const views = isOds ? odsViews(parts) : undefined;
  if (views?.length === 0) throw otherFormat();
  const book = read(zipSync(parts, { level: 0 }), { ...(isOds ? OPTIONS : EXCEL_OPTIONS) });
  return sheetsOf({ book, views: views ?? excelViews(book, activeTabOfXlsx(book)) });
}

export function readXls(bytes: Uint8Array): TableSheet[] {
  const stream = xlsStream(bytes);
  if (!stream) throw otherFormat();
  try {
    const book = read(bytes, { ...EXCEL_OPTIONS });
    return sheetsOf({ book, views: excelViews(book, activeTabOfXls(stream)) });
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? otherFormat() : error;
  }
}
