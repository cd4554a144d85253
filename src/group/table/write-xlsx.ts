import writeXlsxFile, { type CellObject, type Row } from 'write-excel-file/universal';
import type { Cell, Grid } from './grid';

export interface BookSheet {
  readonly name: string;
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: Grid;
}

const [NARROWEST, WIDEST] = [15, 60];
const HEADER_HEIGHT = 96;

/** With the text format `=1+1` stays text even after it is edited. A spreadsheet reads a bare `_x0041_` as "A". */
function textCell(text: string, style: CellObject): CellObject {
  return { type: String, format: '@', value: text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), ...style };
}

function bodyCell(cell: Cell): CellObject {
  return typeof cell === 'number'
    ? { type: Number, value: cell, align: 'center', alignVertical: 'top' }
    : textCell(cell, { wrap: true, alignVertical: 'top' });
}

function rowsOf({ title, header, rows }: BookSheet): Row[] {
  const height = header.length > 3 ? HEADER_HEIGHT : undefined;
  return [
    [textCell(title, { fontWeight: 'bold' })],
    header.map((text) => textCell(text, { fontWeight: 'bold', wrap: true, align: 'center', height })),
    ...rows.map((row) => row.map(bodyCell)),
  ];
}

/** The library that reads workbooks cannot wrap text or freeze a header, so another one writes them. */
export function writeXlsx(sheets: readonly BookSheet[]): Promise<Blob> {
  const laidOut = sheets.map((sheet) => ({
    sheet: sheet.name,
    data: rowsOf(sheet),
    columns: sheet.header.map((_, index) => ({
      width: Math.min(WIDEST, Math.max(NARROWEST, ...sheet.rows.map((row) => String(row[index] ?? '').length + 2))),
    })),
    stickyRowsCount: 2,
    stickyColumnsCount: 1,
    orientation: 'landscape' as const,
  }));
  return writeXlsxFile(laidOut, { fontFamily: 'Arial', fontSize: 10 }).toBlob();
}
