import { findInput, type Base } from './inputs';
import type { Meanings } from './match/cells';
import { matcherOf, matchHeaders } from './match/headers';
import { bodyOf, findLayout, titleOf, type Body, type Layout } from './match/layout';
import { unitOfColumn } from './match/units';
import { isBareNumber, isEmpty, type Cell, type TableSheet } from './table/grid';

export interface Column {
  /** A role, the id of an input, or empty when the column is not used. */
  readonly target: string;
  /** Empty for the input's own unit; absent until the teacher has said which it is. */
  readonly unit?: string;
}

/** All that is kept of a teacher's table. The key is always derived. */
export interface Group {
  readonly title: string;
  /** What the assignment sheets ask of the student. */
  readonly task: string;
  readonly sheets: readonly TableSheet[];
  readonly sheet: number;
  readonly layout: Layout;
  readonly columns: readonly Column[];
  readonly meanings: Meanings;
  readonly isConfirmed: boolean;
  /** Ids of the steps in the key; absent for the headline values. */
  readonly results?: readonly string[];
}

/** The part of a group that decides how its variants read. */
export type GroupTable = Pick<Group, 'sheets' | 'sheet' | 'layout' | 'columns' | 'meanings'>;

export function bodyOfGroup({ sheets, sheet, layout }: GroupTable): Body {
  return bodyOf(sheets[sheet] ?? { name: '', cells: [] }, layout);
}

export function cellsAt({ lines }: Body, place: number): Cell[] {
  return lines.map(({ cells }) => cells[place] ?? '').filter((cell) => !isEmpty(cell));
}

export function columnFor(base: Base, body: Body, place: number, target: string): Column {
  const input = findInput(base, target);
  const header = body.headers[place] ?? '';
  return { target, unit: input ? unitOfColumn(header, cellsAt(body, place), input, base.voices[0].wording) : '' };
}

function guessColumns(base: Base, body: Body): Column[] {
  const headers = body.headers.map((header, place) => (cellsAt(body, place).length ? header : ''));
  const targets = matchHeaders(headers, matcherOf(base));
  // The line of variants' numbers often has no heading of its own.
  const isFull = (cells: readonly Cell[]): boolean => cells.length === body.lines.length && cells.every(isBareNumber);
  const leading = headers.findIndex((_, place) => isFull(cellsAt(body, place)));
  const numbers = cellsAt(body, leading).map(Number);
  // A hidden variant leaves a gap in the count.
  const gapAt = (index: number): number => (body.lines[index]?.index ?? 0) - (body.lines[index - 1]?.index ?? 0);
  const isCounting = numbers.every((number, index) => {
    const step = number - (numbers[index - 1] ?? number - 1);
    return step === 1 || step === gapAt(index) || (numbers[index - 1] === 9 && !number);
  });
  if (leading >= 0 && isCounting && !targets.includes('@variant')) targets[leading] ??= '@variant';
  return targets.map((target, place) => columnFor(base, body, place, target ?? ''));
}

/** Another sheet or header means other columns, which the teacher confirms anew. */
export function relaid(base: Base, group: Group, sheet: number, layout?: Layout): Group {
  const laid = {
    ...group,
    sheet,
    layout: layout ?? findLayout(group.sheets[sheet]?.cells ?? [], matcherOf(base)).layout,
  };
  return { ...laid, columns: guessColumns(base, bodyOfGroup(laid)), meanings: {}, isConfirmed: false };
}

/** A first reading of a table. The task and the choice of results pass from the table that it replaces. */
export function startGroup(base: Base, sheets: readonly TableSheet[], earlier?: Group): Group {
  const matcher = matcherOf(base);
  const found = sheets.map(({ cells }) => findLayout(cells, matcher));
  const active = sheets.findIndex(({ isActive }) => isActive);
  // The sheet that was open comes first, unless it is a cover or a list and another one holds variants.
  const order = active < 0 ? [...sheets.keys()] : [active, ...sheets.keys()];
  const holdsVariants = (index: number): boolean => {
    const [one, { layout, score = 0 } = {}] = [sheets[index], found[index]];
    if (!one || !layout || score < 2) return false;
    return matchHeaders(bodyOf(one, layout).headers, matcher).some((target) => target && findInput(base, target));
  };
  const sheet = order.find(holdsVariants) ?? order[0] ?? 0;
  const layout = found[sheet]?.layout ?? { direction: 'rows', first: 0, last: 0 };
  const title = titleOf(sheets[sheet]?.cells ?? []) || (earlier?.title ?? '');
  const blank = { columns: [], meanings: {}, isConfirmed: false };
  return relaid(
    base,
    { title, task: earlier?.task ?? '', results: earlier?.results, sheets, sheet, layout, ...blank },
    sheet,
    layout,
  );
}

export function withCell(group: Group, row: number, column: number, text: string): Group {
  const sheet = group.sheets[group.sheet];
  const cells = sheet?.cells[row];
  if (!sheet || !cells) return group;
  const mended = { ...sheet, cells: sheet.cells.with(row, cells.with(column, text.trim())) };
  return { ...group, sheets: group.sheets.with(group.sheet, mended) };
}
