import { stringWidth } from './measure';
import type { Stamp, StampCell } from './model';
import { emOf, MM_PER_POINT, total } from './page';
import type { NoteSettings } from './settings';

const SMALLEST_TYPE = 4;
const LABEL_TYPE = 9;
const CHANGE_COLUMNS = [7, 10, 23, 15, 10];

type Place = readonly [row: number, column: number, rows?: number, columns?: number];
type Entry = readonly [Place, StampCell['content'], size?: number, align?: StampCell['align']];
type Label = (key: string) => string;

/** Type shrinks until the text fits its cell, for a title block may not grow. */
function stampOf(widths: number[], heights: number[], entries: readonly Entry[], { style }: NoteSettings): Stamp {
  const cells = entries.map(([[row, column, rows = 1, columns = 1], content, largest, align]): StampCell => {
    const width = total(widths.slice(column, column + columns)) - 0.6;
    const height = total(heights.slice(row, row + rows));
    const ems = typeof content === 'string' ? stringWidth(content) : 0;
    const fits = (size: number): boolean => {
      const lines = Math.floor(height / (1.2 * size * MM_PER_POINT));
      return ems * emOf(style, size) <= width * (lines > 1 ? Math.max(1, 0.75 * lines) : 1);
    };
    let size = largest ?? LABEL_TYPE;
    while (size > SMALLEST_TYPE && !fits(size)) size -= 0.5;
    return { row, column, rows, columns, content, size, align: align ?? 'center' };
  });
  return { widths, heights, cells: cells.sort((one, other) => one.row - other.row || one.column - other.column) };
}

function changeRow(row: number, rows: number, label?: Label): Entry[] {
  return CHANGE_COLUMNS.map((_, column) => [[row, column, rows], label?.(`changes.${column}`) ?? '']);
}

/** «Иванов Иван Иванович» and «доц. И. И. Иванов» both sign as «Иванов». */
export function surnameOf(name: string): string {
  const words = name.replaceAll('.', '. ').split(/[\s,]+/);
  return words.find((word) => /^\p{Lu}.*[^.]$/u.test(word)) ?? name;
}

/** Form 2 of ГОСТ 2.104, 185 × 40 mm, for the first sheet of text. */
export function firstStamp(settings: NoteSettings, title: string, label: Label): Stamp {
  const { designation, student, teacher, group } = settings.form;
  const signers = [
    [label('author'), surnameOf(student)],
    [label('checker'), surnameOf(teacher)],
    ['', ''],
    [label('inspector'), ''],
    [label('approver'), ''],
  ];
  const entries: Entry[] = [
    ...changeRow(0, 1),
    ...changeRow(1, 1),
    ...changeRow(2, 1, label),
    ...signers.flatMap(([role = '', name = ''], index): Entry[] => [
      [[3 + index, 0, 1, 2], role, LABEL_TYPE, 'left'],
      [[3 + index, 2], name, LABEL_TYPE, 'left'],
      [[3 + index, 3], ''],
      [[3 + index, 4], ''],
    ]),
    [[0, 5, 3, 6], designation, 16],
    [[3, 5, 5, 1], title, 12],
    [[3, 6, 1, 3], label('letter')],
    [[3, 9], label('sheet')],
    [[3, 10], label('sheets')],
    [[4, 6], ''],
    [[4, 7], label('study')],
    [[4, 8], ''],
    [[4, 9], { field: 'page' }],
    [[4, 10], { field: 'pages' }],
    [[5, 6, 3, 5], group, 12],
  ];
  return stampOf([...CHANGE_COLUMNS, 70, 5, 5, 5, 15, 20], Array<number>(8).fill(5), entries, settings);
}

/** Form 2а, 185 × 15 mm, for the sheets after it. */
export function nextStamp(settings: NoteSettings, label: Label): Stamp {
  const entries: Entry[] = [
    ...changeRow(0, 1),
    ...changeRow(1, 1),
    ...changeRow(2, 1, label),
    [[0, 5, 3], settings.form.designation, 16],
    [[0, 6], label('sheet')],
    [[1, 6, 2], { field: 'page' }, 12],
  ];
  return stampOf([...CHANGE_COLUMNS, 110, 10], [5, 5, 5], entries, settings);
}
