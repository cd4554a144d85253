import { CFB, type WorkBook } from '@e965/xlsx';

/** What a sheet showed when it was saved. */
export interface SheetView {
  readonly isHidden: boolean;
  readonly isActive: boolean;
  hidesRow(row: number): boolean;
  hidesColumn(column: number): boolean;
}

/** In the stream of an .xls file a record starts with its type and its length, of two bytes each. */
const WINDOW_RECORD = { type: 0x3d, activeTabAt: 14 };

/** The stream of records, which a Word document or an encrypted .xlsx file does not have. */
export function xlsStream(bytes: Uint8Array): Uint8Array | undefined {
  const container: unknown = CFB.read(bytes, { type: 'buffer' });
  const entry = (CFB.find(container, 'Workbook') ?? CFB.find(container, 'Book')) as { content: number[] } | null;
  return entry ? Uint8Array.from(entry.content) : undefined;
}

/** The library reads this record and drops it. */
export function activeTabOfXls(stream: Uint8Array): number {
  const word = (at: number): number => (stream[at] ?? 0) + 256 * (stream[at + 1] ?? 0);
  for (let at = 0; at < stream.length; at += 4 + word(at + 2)) {
    if (word(at) === WINDOW_RECORD.type) return word(at + WINDOW_RECORD.activeTabAt);
  }
  return 0;
}

export function activeTabOfXlsx({ Workbook }: WorkBook): number {
  return Number((Workbook as { WBView?: { activeTab?: number }[] } | undefined)?.WBView?.[0]?.activeTab ?? 0);
}

export function excelViews({ SheetNames, Sheets, Workbook }: WorkBook, activeTab: number): SheetView[] {
  return SheetNames.map((name, index) => ({
    isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
    isActive: index === activeTab,
    hidesRow: (row) => Boolean(Sheets[name]?.['!rows']?.[row]?.hidden),
    hidesColumn: (column) => Boolean(Sheets[name]?.['!cols']?.[column]?.hidden),
  }));
}
