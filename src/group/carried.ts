import { say } from '../core/sheet/message';
import { readDesk, writeDesk, type DeskReading, type Work } from './format';
import type { Group } from './group';
import { limits } from './limits';
import { mergedCount } from './table/merges';

/**
 * A table as a project's file carries it. It is one text, because a reader that knows no tables passes over a text but
 * takes deep or long lists for damage. The other sheets of the workbook stay behind: the sender may not think of them.
 */
export function writeCarried({ group, recipe }: Work): string | undefined {
  if (!group && !recipe) return undefined;
  const alone = group && { ...group, sheets: group.sheets.slice(group.sheet, group.sheet + 1), sheet: 0 };
  return JSON.stringify(writeDesk({ group: alone, recipe }));
}

function isSound({ sheets, sheet, layout, columns, results = [] }: Group): boolean {
  const { cells = [], merges = [] } = sheets[sheet] ?? {};
  const width = cells[0]?.length ?? 0;
  return (
    sheets.length === 1 &&
    width > 0 &&
    cells.every((row) => row.length === width) &&
    Math.max(cells.length, width, columns.length, results.length, layout.last) <= limits.lines &&
    Math.max(cells.length * width, mergedCount(merges)) <= limits.cells
  );
}

/** A file comes from anywhere, so its table must keep to the limits of a workbook. */
export function readCarried(carried: unknown): DeskReading {
  const damaged = { problem: say('app:groupTable.damaged') };
  let record: unknown;
  try {
    record = JSON.parse(typeof carried === 'string' ? carried : '');
  } catch {
    return damaged;
  }
  const { desk, problem } = readDesk(record);
  if (!desk) return problem?.key === 'class:storage.newer' ? { problem: say('app:groupTable.newer') } : damaged;
  const { group, recipe } = desk;
  const isTaken = (!group || isSound(group)) && (recipe?.ranges.length ?? 0) <= limits.columns;
  return isTaken ? { desk: { group, recipe } } : damaged;
}
