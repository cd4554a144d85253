import { expect, it } from 'vitest';
import { readCarried, writeCarried } from '../../src/group/carried';
import { groupOfHarvest } from '../../src/group/generate';
import { relaid, startGroup } from '../../src/group/group';
import { readTable } from '../../src/group/table/read-table';
import { driveBase, workbook } from './bench';

const rows = [
  ['№', 'F, кН', 'v, м/с'],
  [1, 4, 1.2],
];
const titled = (title) => [[title], ...rows];
const load = (sheets, earlier = undefined) => startGroup(driveBase, readTable(workbook(sheets)).sheets, earlier);
const reopened = (group) => readCarried(writeCarried({ group })).desk.group;
const generated = (earlier = undefined) => groupOfHarvest(driveBase, { axes: [], seed: 12 }, { rows: [[]] }, earlier);

it('a title that came with a table goes with it', () => {
  const first = load([titled('Задание 4'), titled('Задание 5'), rows]);
  const [second, third] = [1, 2].map((sheet) => relaid(driveBase, first, sheet));
  expect([first, second, third, generated()].map(({ title }) => title)).toEqual([
    'Задание 4',
    'Задание 5',
    '',
    'Набор вариантов № 12',
  ]);
  for (const earlier of [first, reopened(first), reopened(second), generated()]) {
    expect(load([rows], earlier).title).toBe('');
    expect(load([titled('Задание 6')], earlier).title).toBe('Задание 6');
  }
});

it('a typed title stays', () => {
  const typed = { ...load([titled('Задание 4'), titled('Задание 5')]), title: 'Группа 31' };
  const later = [
    load([rows], reopened(typed)),
    load([titled('Задание 6')], typed),
    relaid(driveBase, typed, 1),
    generated(typed),
  ];
  expect(later.map(({ title }) => title)).toEqual(Array(4).fill('Группа 31'));
});
