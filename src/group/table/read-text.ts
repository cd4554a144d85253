import Papa from 'papaparse';
import { conversionTo } from '../../core/input/typed-units';
import { gridOf, type TableSheet } from './grid';

/** The comma comes last: it also stands in numbers and before units. */
const DELIMITERS = ['\t', ';', '|', ','];
const DECLARED_DELIMITER = /^"?sep=(.)"?[^\n]*\n/i;
const NEVER_OCCURS = '\u001f';

function split(text: string, delimiter: string): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (!errors.length) return data;
  // A stray quotation mark would swallow the rows below it, so each line is read alone.
  return text.split('\n').map((line) => {
    const alone = Papa.parse<string[]>(line, { delimiter, newline: '\n' });
    return alone.errors.length ? line.split(delimiter) : (alone.data[0] ?? []);
  });
}

/** "F, кН" over "4,5" is one column, not two. */
function isOneColumn(rows: readonly string[][]): boolean {
  const isUnit = (cell = ''): boolean => cell.startsWith(' ') && conversionTo('', cell) !== 'unknown';
  return rows.every((row) => row.length <= 2) && rows.some((row) => isUnit(row[1]));
}

function delimiterOf(text: string): string {
  const found = DELIMITERS.find((delimiter) => {
    const rows = split(text, delimiter).filter((row) => row.some((cell) => cell.trim()));
    const divided = rows.filter((row) => row.length > 1);
    const isTabular = divided.length > rows.length / 2 || divided.filter((row) => /\d/.test(row[1] ?? '')).length > 1;
    return isTabular && !(delimiter === ',' && isOneColumn(rows));
  });
  return found ?? NEVER_OCCURS;
}

/** Cells copied from a spreadsheet, or the text of a CSV file. */
export function readText(source: string): TableSheet {
  const whole = source.replace(/\r\n?/g, '\n');
  const declared = DECLARED_DELIMITER.exec(whole);
  const text = whole.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? delimiterOf(text);
  return { name: '', cells: gridOf(split(text, delimiter)), isCommaSeparated: delimiter === ',' };
}
