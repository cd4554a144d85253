import { describe, expect, it } from 'vitest';
import { bodyOfGroup, unusedPlaces } from '../../src/group/group';
import { merged, read, workbook } from './bench';

const turned = (rows) => rows[1].map((_, column) => rows.map((row) => row[column] ?? ''));
const turnedRange = (range) =>
  range.replace(
    /([A-Z])(\d)/g,
    (_, letter, row) => String.fromCharCode(64 + Number(row)) + (letter.charCodeAt(0) - 64),
  );
const unusedOf = ({ group }) => unusedPlaces(bodyOfGroup(group), group.columns);
const inputs = [
  ['F, кН', 2, 3, 4, 5],
  ['v, м/с', 0.8, 0.9, 1, 1.1],
  ['D, мм', 250, 260, 270, 280],
];

describe.each(['columns', 'rows'])('with variants in %s', (direction) => {
  const readLaid = (rows, ranges = []) =>
    read(
      direction === 'columns'
        ? workbook([rows], merged(...ranges))
        : workbook([turned(rows)], merged(...ranges.map(turnedRange))),
    );

  it.each([
    ['merged over them', ['Величина', 'Варианты'], '', ['A1:A2', 'B1:E1']],
    ['not merged', ['Величина', '', 'Номер варианта'], '', []],
    ['short and merged', ['Величина', 'Вар.'], '', ['A1:A2', 'B1:E1']],
    ['beside a corner that says №', ['№', 'Варианты'], '', ['B1:E1']],
    ['over a headed line', ['', 'Последняя цифра шифра'], 'Величина', ['B1:E1']],
    ['in the corner', ['Варианты'], '', ['A1:A2']],
  ])('the numbers follow a caption that is %s', (_, top, corner, ranges) => {
    for (const numbers of [
      [1, 2, 4, 5],
      [1, 2, 3, 0],
      [9, 7, 12, 3],
      ['1а', '1б', '2а', '2б'],
    ]) {
      const reading = readLaid([top, [corner, ...numbers], ...inputs], ranges);
      expect(reading.group.layout.direction).toBe(direction);
      expect(reading.variants.map(({ label, given }) => [label, given.pull])).toEqual(
        numbers.map((number, index) => [String(number), 2000 + 1000 * index]),
      );
      expect(unusedOf(reading)).toEqual([]);
    }
  });

  it('the numbers may have their caption outside the header', () => {
    const { variants } = readLaid(
      [['Варианты', '', 7, 2, 4, 5], ...inputs.map((line) => ['', ...line])].toSpliced(1, 0, Array(6).fill('')),
    );
    expect(variants.map(({ label }) => label)).toEqual(['7', '2', '4', '5']);
  });

  it('an unknown quantity under a caption is not taken for the numbers', () => {
    const reading = readLaid([['', 'Варианты'], ['Вылет стрелы, м', 3, 7, 4, 9], ...inputs]);
    expect(reading.targets).not.toContain('@variant');
    expect(unusedOf(reading)).toContain(1);
  });

  it('an unused line with values is reported, headed or not', () => {
    const reading = readLaid([['', 1, 2, 4, 5], ...inputs, ['', '', 8], ['Примечание', 'а', 'б']]);
    expect(unusedOf(reading)).toEqual([0, 4, 5]);
  });
});
