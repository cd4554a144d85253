import { say } from '../core/sheet/message';
import { findInput, type Base } from './inputs';
import type { Meanings } from './match/cells';
import { matcherOf, matchHeaders } from './match/headers';
import { bodyOf, cellsAt, findLayout, titleOf, type Body, type Layout } from './match/layout';
import { isCaptionLine, numberingPlace } from './match/numbering';
import { unitOfColumn } from './match/units';
import type { TableSheet } from './table/grid';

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

/** The lines that go into nothing. One with only a header counts too: formulas that were never calculated are empty. */
export function unusedPlaces(body: Body, columns: readonly Column[]): number[] {
  const numbering = columns.findIndex(({ target }) => target === '@variant');
  return [...columns.keys()].filter((place) => {
    if (columns[place]?.target || (place < numbering && isCaptionLine(body, place))) return false;
    return Boolean(body.headers[place]) || cellsAt(body, place).length > 0;
  });
}

export function columnFor(base: Base, body: Body, place: number, target: string): Column {
  const input = findInput(base, target);
  const header = body.headers[place] ?? '';
  return { target, unit: input ? unitOfColumn(header, cellsAt(body, place), input, base.voices[0].wording) : '' };
}

function guessColumns(base: Base, body: Body): Column[] {
  const headers = body.headers.map((header, place) => (cellsAt(body, place).length ? header : ''));
  const matcher = matcherOf(base);
  // "№" may head the line of the caption, and not that of the numbers.
  const isMisleading = (header: string, place: number): boolean =>
    matcher(header)[0]?.target === '@variant' && isCaptionLine(body, place);
  const targets = matchHeaders(
    headers.map((header, place) => (isMisleading(header, place) ? '' : header)),
    matcher,
  );
  const numbering = targets.includes('@variant') ? -1 : numberingPlace(body, targets);
  if (numbering >= 0) targets[numbering] ??= '@variant';
  return targets.map((target, place) => columnFor(base, body, place, target ?? ''));
}

/** The title, unless it came with the table: from the top of a sheet, or from the generator. */
export function typedTitle({ voices }: Base, group?: Group): string {
  if (!group) return '';
  const { title, sheets } = group;
  const seed = /[-−]?\d+$/.exec(title)?.[0] ?? '';
  const supplied = [
    ...sheets.map(({ cells }) => titleOf(cells)),
    ...voices.map(({ wording }) => wording.text(say('class:generate.named', { seed }))),
  ];
  return supplied.includes(title) ? '' : title;
}

/** Another sheet or header means other columns, which the teacher confirms anew. */
export function relaid(base: Base, group: Group, sheet: number, layout?: Layout): Group {
  const laid = {
    ...group,
    title: sheet === group.sheet ? group.title : typedTitle(base, group) || titleOf(group.sheets[sheet]?.cells ?? []),
    sheet,
    layout: layout ?? findLayout(group.sheets[sheet]?.cells ?? [], matcherOf(base)).layout,
  };
  return { ...laid, columns: guessColumns(base, bodyOfGroup(laid)), meanings: {}, isConfirmed: false };
}

/** A first reading of a table. A typed title, the task and the choice of results pass from the table that it replaces. */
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
  const title = typedTitle(base, earlier) || titleOf(sheets[sheet]?.cells ?? []);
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
