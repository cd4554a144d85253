import { isEmpty, type Cell, type Grid, type TableSheet } from '../table/grid';
import type { Matcher } from './headers';
import { isUnit } from './units';

export const directions = ['rows', 'columns'] as const;

/** A line is a row when the variants lie in rows, and a column otherwise. */
export interface Layout {
  readonly direction: (typeof directions)[number];
  /** The first and the last line of the header: names, symbols and units may each have their own. */
  readonly first: number;
  readonly last: number;
}

export interface Line {
  readonly index: number;
  readonly cells: readonly Cell[];
}

export interface Body {
  readonly headers: readonly string[];
  /** For each header, the nearest text that stands before it. */
  readonly preamble: readonly string[];
  readonly lines: readonly Line[];
  /** Notes, totals and repeats of the header among the variants. */
  readonly skipped: readonly Line[];
}

export const DEEPEST_HEADER = 30;
const CELLS_SAMPLED = 60;
/** A merged text this short may serve several inputs; a longer one is a heading or a note. */
const LONGEST_SHARED_TEXT = 4;
/** The line under the header of a table typed as text. */
const RULE = /^[-=:+]{3,}$/;
const TOTAL = /^(итого|всего|сумма|среднее|total|sum|average)(?!\p{L})/iu;

export function linesOf(grid: Grid, direction: Layout['direction']): Grid {
  return direction === 'rows' ? grid : (grid[0] ?? []).map((_, column) => grid.map((row) => row[column] ?? ''));
}

function filledOf(cells: readonly Cell[] = []): string[] {
  return cells.filter((cell) => !isEmpty(cell)).map(String);
}

function looksNumeric(text: string): boolean {
  return /^[-+−]?[.,]?\d/.test(text) && !isUnit(text);
}

function recognised(cells: readonly Cell[] | undefined, matcher: Matcher): number {
  const words = filledOf(cells).filter((text) => !looksNumeric(text));
  return new Set(words.slice(0, CELLS_SAMPLED).flatMap((text) => matcher(text)[0]?.target ?? [])).size;
}

/** The header that lies this way, and how many of its cells are understood. */
export function layoutIn(
  grid: Grid,
  direction: Layout['direction'],
  matcher: Matcher,
): { layout: Layout; score: number } {
  const lines = linesOf(grid, direction);
  const candidates = lines.slice(0, Math.min(DEEPEST_HEADER, lines.length - 1));
  const scores = candidates.map((line) => recognised(line, matcher));
  const score = Math.max(0, ...scores);
  const widths = candidates.map((line, index) => (scores[index] === score ? filledOf(line).length : 0));
  // A title may hold a known word too, but it has one cell.
  const widest = widths.findIndex((width) => width >= Math.min(2, Math.max(...widths)));
  const continuesHeader = (index: number, least: number): boolean => {
    const filled = filledOf(lines[index]);
    const isKnown = filled.some(isUnit) || recognised(lines[index], matcher) > 0;
    return filled.length >= least && isKnown && !filled.some(looksNumeric);
  };
  let [first, last] = [Math.max(widest, 0), Math.max(widest, 0)];
  while (continuesHeader(first - 1, 2)) first -= 1;
  while (continuesHeader(last + 1, 1)) last += 1;
  return { layout: { direction, first, last }, score };
}

export function findLayout(grid: Grid, matcher: Matcher): { layout: Layout; score: number } {
  const [inRows, inColumns] = [layoutIn(grid, 'rows', matcher), layoutIn(grid, 'columns', matcher)];
  return inColumns.score > inRows.score ? inColumns : inRows;
}

/** A merged value belongs to every variant that it spans. A line that holds nothing of its own is no variant. */
function mergedLinesOf({ cells, merges = [] }: TableSheet, { direction, last }: Layout): Grid {
  const own = linesOf(cells, direction);
  const lines = own.map((line) => (merges.length && filledOf(line).length ? [...line] : undefined));
  for (const [top, left, bottom, right] of merges) {
    const [from, start, to, end] = direction === 'rows' ? [top, left, bottom, right] : [left, top, right, bottom];
    const value = own[from]?.[start] ?? '';
    const isShared = typeof value === 'number' || value.length <= LONGEST_SHARED_TEXT || isUnit(value);
    for (const line of lines.slice(from, (from > last ? to : Math.min(to, last)) + 1)) {
      for (let place = start; place <= (isShared ? end : start); place += 1) {
        if (line?.[place] === '') line[place] = value;
      }
    }
  }
  return own.map((line, index) => lines[index] ?? line);
}

export function bodyOf(sheet: TableSheet, layout: Layout): Body {
  const { first, last } = layout;
  const all = mergedLinesOf(sheet, layout);
  const head = all.slice(first, last + 1);
  const headers = (all[0] ?? []).map((_, place) =>
    [...new Set(filledOf(head.map((line) => line[place] ?? '')))].join(' | '),
  );
  const before = all.slice(0, first);
  const preamble = headers.map((_, place) => filledOf(before.map((line) => line[place] ?? '')).at(-1) ?? '');
  const repeats = new Set(head.map((line) => filledOf(line).join()));
  const isWide = filledOf(headers).length > 1;
  const isAside = ({ cells }: Line): boolean => {
    const [opening = ''] = filledOf(cells);
    const isNote = isWide && cells.filter((cell) => cell !== '').length === 1 && !looksNumeric(opening);
    if (RULE.test(filledOf(cells).join(''))) return true;
    return isNote || TOTAL.test(opening) || opening.startsWith('# ') || repeats.has(filledOf(cells).join());
  };
  const below = all
    .map((cells, index) => ({ index, cells }))
    .filter(({ index, cells }) => index > last && filledOf(cells).length);
  return { headers, preamble, lines: below.filter((line) => !isAside(line)), skipped: below.filter(isAside) };
}

export function cellsAt({ lines }: Body, place: number): Cell[] {
  return lines.map(({ cells }) => cells[place] ?? '').filter((cell) => !isEmpty(cell));
}

/** The text that stands alone at the top of the sheet. */
export function titleOf(grid: Grid): string {
  const [top = [], ...rest] = grid.map(filledOf).filter((row) => row.length);
  return top.length === 1 && rest.some((row) => row.length > 1) ? (top[0] ?? '') : '';
}
