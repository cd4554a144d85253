import { strToU8, zipSync } from 'fflate';
import type { SheetEntry } from '../../drawing/parts/sheet-set';
import { sheetToDxf } from '../../drawing/sheet/dxf/document';
import { sheetToSvg } from '../../drawing/sheet/svg';

/** By the file's ending. */
export const SHEET_FILES = {
  svg: { write: sheetToSvg, type: 'image/svg+xml' },
  dxf: { write: sheetToDxf, type: 'image/vnd.dxf' },
};

export function stemOf(entry: SheetEntry, sheets: readonly SheetEntry[]): string {
  return `${String(sheets.indexOf(entry) + 1).padStart(2, '0')}-${entry.id}`;
}

/** The page stays alive between sheets. */
async function inTurn(sheets: readonly SheetEntry[], take: (entry: SheetEntry) => void): Promise<void> {
  for (const entry of sheets) {
    await new Promise((resume) => setTimeout(resume));
    take(entry);
  }
}

async function packZip(sheets: readonly SheetEntry[]): Promise<Blob> {
  const files: Record<string, Uint8Array> = {};
  await inTurn(sheets, (entry) => {
    for (const [ending, { write }] of Object.entries(SHEET_FILES))
      files[`${stemOf(entry, sheets)}.${ending}`] = strToU8(write(entry.draw()));
  });
  return new Blob([zipSync(files) as Uint8Array<ArrayBuffer>], { type: 'application/zip' });
}

async function packPdf(sheets: readonly SheetEntry[], title: string): Promise<Blob> {
  const { SheetsPdf } = await import('../../drawing/sheet/pdf');
  const pdf = new SheetsPdf(title);
  await inTurn(sheets, (entry) => pdf.add(entry.name, entry.draw()));
  return new Blob([pdf.bytes()], { type: 'application/pdf' });
}

/** The whole set as one file, by the file's ending. */
export const SET_FILES = { zip: packZip, pdf: packPdf };
