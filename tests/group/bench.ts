import { utils, write } from '@e965/xlsx';
import { findCalculator } from '../../src/core/registry';
import { startGroup } from '../../src/group/group';
import { baseOf } from '../../src/group/inputs';
import { questionsOf } from '../../src/group/questions';
import { readTable } from '../../src/group/table/read-table';
import { variantsOf } from '../../src/group/variants';
import { english, russian } from '../support/strict-wording';

export const say = (message) => russian.wording.text(message);

export const baseFor = (calculator, given = {}, pins = {}) =>
  baseOf(findCalculator(calculator), { given, pins }, [russian, english]);

export const driveBase = baseFor('drive');

/** A table as the page first reads it, with `answers` put over what was guessed. */
export function read(source, base = driveBase, answers = {}) {
  const group = { ...startGroup(base, readTable(source).sheets), ...answers };
  const variants = variantsOf(base, group);
  return {
    group,
    variants,
    targets: group.columns.map(({ target }) => target),
    questions: questionsOf(base, group).map(say),
    givens: variants.map(({ given }) => given),
    faults: variants.map(({ faults }) => faults.map(({ message }) => say(message))),
  };
}

/** Sheets are lists of rows. `extra` goes onto the first. */
export function workbook(sheets, extra = {}, bookType = 'xlsx') {
  const book = utils.book_new();
  sheets.forEach((rows, index) =>
    utils.book_append_sheet(book, { ...utils.aoa_to_sheet(rows), ...(index ? {} : extra) }),
  );
  return new Uint8Array(write(book, { type: 'array', bookType, cellStyles: true }));
}

export const merged = (...ranges) => ({ '!merges': ranges.map(utils.decode_range) });
