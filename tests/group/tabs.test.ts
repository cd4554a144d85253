import { beforeEach, describe, expect, it, vi } from 'vitest';
import { createDeskStore } from '../../src/group/desk-store';
import { swapIn } from '../../src/group/merge';

const database = vi.hoisted(() => ({ record: undefined, isFull: false }));
vi.mock('../../src/project/group-records', () => ({
  fetchGroupRecord: async () => structuredClone(database.record),
  async updateGroupRecord(_, change) {
    if (database.isFull) throw new Error('The quota is exceeded');
    database.record = structuredClone(change(structuredClone(database.record)));
  },
}));

const table = (title) => ({
  title,
  task: '',
  sheets: [{ name: '', cells: [['F'], [4500]] }],
  sheet: 0,
  layout: { direction: 'rows', first: 0, last: 0 },
  columns: [{ target: 'pull', unit: '' }],
  meanings: {},
  isConfirmed: true,
});
const recipe = (count) => ({ ranges: [], count, seed: '1' });
const titlesOf = ({ group, setAside }) => [group?.title, ...setAside.map((work) => work.group.title)];

async function openTab() {
  const store = createDeskStore('project', () => undefined);
  await store.getState().sync();
  const { edit, sync } = store.getState();
  return { edit, sync, desk: () => store.getState().desk, problem: () => store.getState().problem?.key };
}

describe('two tabs with one table', () => {
  // The record as the first release wrote it.
  beforeEach(() => Object.assign(database, { record: { version: 1, group: table('old') }, isFull: false }));

  it('keep each other’s edits of different parts', async () => {
    const [one, other] = [await openTab(), await openTab()];
    await one.edit({ group: table('new') });
    await other.edit({ recipe: recipe('7') });
    expect((await openTab()).desk()).toEqual({ group: table('new'), recipe: recipe('7'), setAside: [] });
  });

  it('keep both edits of one part, until one is dropped', async () => {
    const [one, other] = [await openTab(), await openTab()];
    await one.edit({ group: table('first'), recipe: recipe('1') });
    await other.edit({ group: table('second'), recipe: recipe('2') });
    await one.sync();
    expect(one.desk().setAside).toEqual([{ group: table('first'), recipe: recipe('1') }]);
    await one.edit(swapIn(one.desk(), one.desk().setAside[0]));
    await other.sync();
    expect(titlesOf(other.desk())).toEqual(['first', 'second']);
    await other.edit({ setAside: [] });
    await one.edit({ recipe: recipe('3') });
    expect(titlesOf((await openTab()).desk())).toEqual(['first']);
  });

  it('do not delete an edit that they have not seen', async () => {
    const [one, other] = [await openTab(), await openTab()];
    await one.edit({ group: table('new') });
    await other.edit({ group: undefined });
    expect(titlesOf(other.desk())).toEqual([undefined, 'new']);
  });

  it('set nothing aside while one of them types fast', async () => {
    const [one, other] = [await openTab(), await openTab()];
    for (const title of ['a', 'ab', 'abc']) {
      void one.edit({ group: table(title) });
      await Promise.resolve();
    }
    await other.sync();
    expect([one, other].map((tab) => titlesOf(tab.desk()))).toEqual([['abc'], ['abc']]);
  });

  it('save later what the database refused, beside what was saved meanwhile', async () => {
    const [one, other] = [await openTab(), await openTab()];
    database.isFull = true;
    await one.edit({ group: table('refused') });
    expect(one.problem()).toBe('class:storage.unavailable');
    database.isFull = false;
    await other.edit({ group: table('saved') });
    await one.sync();
    expect(one.problem()).toBeUndefined();
    expect(titlesOf((await openTab()).desk())).toEqual(['refused', 'saved']);
  });

  it('leave a newer release’s record as it is on opening', async () => {
    database.record = { version: 2 };
    expect((await openTab()).problem()).toBe('class:storage.newer');
    expect(database.record).toEqual({ version: 2 });
  });
});
