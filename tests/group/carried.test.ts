import { describe, expect, it } from 'vitest';
import { readProject, readProjectFile, writeProject } from '../../src/project/format';
import { readCarried, writeCarried } from '../../src/group/carried';
import { variantsOf } from '../../src/group/variants';
import { findExcess } from '../../src/project/limits';
import { versionOneTable } from '../support/saved-files';
import { baseFor, read, say } from './bench';

const project = { name: 'Поток', calculator: 'worm-gear', given: { T2: 640 }, pins: {} };
const record = JSON.parse(JSON.parse(versionOneTable).groupTable);
const withGroup = (change) => JSON.stringify({ ...record, group: { ...record.group, ...change } });
const withSheet = (change) => withGroup({ sheets: [{ ...record.group.sheets[0], ...change }] });
const deskOf = async (text) => readCarried((await readProjectFile(new Blob([text]))).groupTable).desk;

describe('a table in a project’s file', () => {
  it('opens whole and is written back the same', async () => {
    const desk = await deskOf(versionOneTable);
    const variants = variantsOf(baseFor('worm-gear'), desk.group);
    expect(variants.map(({ label, given }) => [label, given.T2])).toEqual([
      ['007', 500],
      ['9', 500],
    ]);
    expect(JSON.parse(writeCarried(desk))).toEqual(record);
  });

  it('is no part of the project, so links and storage are without it', () => {
    expect(readProject(versionOneTable)).toEqual({ project });
  });

  it('of 1000 variants passes the checks of a reader that knows no tables', async () => {
    const { group } = read(`№;ФИО;F, кН;v\n${'1;Иванов Иван Иванович;4,5;1,2\n'.repeat(1000)}`);
    const text = writeProject(project, writeCarried({ group }));
    expect([JSON.parse(text).version, findExcess(JSON.parse(text))]).toEqual([1, undefined]);
    expect(await deskOf(text)).toEqual({ group });
  });

  it('leaves the other sheets of its workbook behind', () => {
    const sheets = [{ name: 'Оценки', cells: [['А'], [2]] }, ...record.group.sheets];
    expect(JSON.parse(writeCarried({ ...record, group: { ...record.group, sheets, sheet: 1 } }))).toEqual(record);
  });

  it('is not written when there is none', () => expect(writeCarried({ setAside: [] })).toBeUndefined());

  it.each([
    ['not a text', record, 'повреждена'],
    ['cut short', JSON.stringify(record).slice(0, -9), 'повреждена'],
    ['without its sheet', withGroup({ sheet: 1 }), 'повреждена'],
    ['ragged', withSheet({ cells: [[1, 2], []] }), 'повреждена'],
    ['too long', withSheet({ cells: Array(5001).fill([1]) }), 'повреждена'],
    ['merged without end', withSheet({ merges: [[0, 0, 1, 1e12]] }), 'повреждена'],
    ['newer', '{"version":2}', 'более новой версией'],
  ])('is refused when %s', (_, carried, cause) => expect(say(readCarried(carried).problem)).toContain(cause));
});
