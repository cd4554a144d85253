import { parseNumber } from '../../core/input/parse-number';
import { say, type Message } from '../../core/sheet/message';
import { limits } from '../limits';
import type { Merge } from './merges';

/** A number comes from a workbook, where it has no spelling to misread. */
export type Cell = string | number;
export type Grid = readonly (readonly Cell[])[];

export interface TableSheet {
  readonly name: string;
  readonly cells: Grid;
  /** Then an unquoted decimal comma splits a cell in two. */
  readonly isCommaSeparated?: boolean;
  /** A merged range has its value in its first cell. */
  readonly merges?: readonly Merge[];
  /** The lines that the workbook hides and that hold something. Their cells are left empty. */
  readonly hidden?: { readonly rows: readonly number[]; readonly columns: readonly number[] };
  /** It was open when the workbook was saved. */
  readonly isActive?: boolean;
}

/** Why a file gives no table at all. */
export class Refusal extends Error {
  constructor(readonly reason: Message) {
    super(reason.key);
  }
}

export function sizeProblem(bytes: number): Message | undefined {
  return bytes > limits.megabytes * 2 ** 20 ? say('class:refusals.tooLarge', { most: limits.megabytes }) : undefined;
}

export function refuseOversize(rows: number, columns: number): void {
  if (Math.max(rows, columns) > limits.lines) refuseCells(Infinity);
  refuseCells(rows * columns);
}

export function refuseCells(count: number): void {
  if (count <= limits.cells) return;
  throw new Refusal(say('class:refusals.tooManyCells', { lines: limits.lines, cells: limits.cells }));
}

export function tidy(cell: Cell | undefined): Cell {
  if (typeof cell === 'number') return cell;
  return (cell ?? '')
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\p{Cf}/gu, '')
    .trim();
}

/** A rectangle of trimmed cells, without the empty rows and columns at its end. */
export function gridOf(rows: readonly (readonly (Cell | undefined)[] | undefined)[]): Grid {
  const tidied = Array.from(rows, (row) => Array.from(row ?? [], tidy));
  const widths = tidied.map((row) => row.findLastIndex((cell) => cell !== '') + 1);
  const height = widths.findLastIndex(Boolean) + 1;
  const width = widths.reduce((most, one) => Math.max(most, one), 0);
  refuseOversize(height, width);
  return tidied.slice(0, height).map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ''));
}

export function isEmpty(cell: Cell): boolean {
  return /^[-−–—]?$/.test(String(cell));
}

/** A number with no unit after it. */
export function isBareNumber(cell: Cell): boolean {
  return typeof parseNumber(cell, '', 'ru') === 'number' && !String(cell).endsWith('%');
}

export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** As a spreadsheet names the cell: `C7`. */
export function addressOf(row: number, column: number): string {
  return columnLetters(column) + String(row + 1);
}
