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
