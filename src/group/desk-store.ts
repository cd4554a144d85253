import { createStore, type StoreApi } from 'zustand/vanilla';
import { say, type Message } from '../core/sheet/message';
import { readDesk, writeDesk, type Desk, type DeskReading } from './format';
import { mergeDesks } from './merge';
import { fetchGroupRecord, updateGroupRecord } from '../project/group-records';

export interface DeskState {
  /** Absent until the database has answered. */
  readonly desk?: Desk;
  readonly problem?: Message;
  /** Changes the given parts, and saves them. */
  edit(change: Desk): Promise<void>;
  /** Saves this tab's edits and takes in those of other tabs. */
  sync(): Promise<void>;
}

/** One for all stores, so that a page opened again reads what it last wrote. */
let queue = Promise.resolve();

/** Desks that the database refused, by project. They outlive their page, so that they can still go to a file. */
const unsaved = new Map<string, { readonly base: Desk; readonly desk: Desk }>();

/** A project's desk with this tab's latest edits. */
export async function fetchDesk(projectId: string): Promise<DeskReading> {
  await queue;
  return unsaved.get(projectId) ?? readDesk(await fetchGroupRecord(projectId).catch(() => undefined));
}

/** Gives a new project its desk, and resolves to whether the database took it. */
export async function addDesk(projectId: string, desk: Desk): Promise<boolean> {
  const store = createDeskStore(projectId, () => undefined);
  await store.getState().edit(desk);
  return !store.getState().problem;
}

/** One tab's copy of a project's desk. */
export function createDeskStore(projectId: string, onSaved: () => void): StoreApi<DeskState> {
  const left = unsaved.get(projectId);
  /** What the database held at the last exchange. */
  let base: Desk = left?.base ?? {};
  let isEdited = left !== undefined;

  /** A record that is missing or unreadable is no reason to clear the desk. */
  const deskIn = (record: unknown): Desk => readDesk(record).desk ?? base;
  const save = async (mine: Desk): Promise<{ desk: Desk; problem?: Message }> => {
    let desk = mine;
    await updateGroupRecord(projectId, (record) => writeDesk((desk = mergeDesks(base, mine, deskIn(record)))));
    onSaved();
    return { desk };
  };

  return createStore<DeskState>((set, get) => {
    const exchange = async (): Promise<void> => {
      const [sent = {}, wasEdited] = [get().desk, isEdited];
      isEdited = false;
      try {
        const { desk = base, problem } = wasEdited ? await save(sent) : readDesk(await fetchGroupRecord(projectId));
        base = desk;
        if (wasEdited) unsaved.delete(projectId);
        // The teacher may have typed on while the database worked.
        set({ desk: mergeDesks(sent, get().desk ?? {}, desk), problem });
      } catch {
        isEdited ||= wasEdited;
        if (isEdited) unsaved.set(projectId, { base, desk: get().desk ?? {} });
        set({ desk: get().desk ?? {}, problem: say('class:storage.unavailable') });
      }
    };
    const sync = (): Promise<void> => (queue = queue.then(exchange));
    return {
      desk: left?.desk,
      sync,
      edit(change) {
        isEdited = true;
        set({ desk: { ...get().desk, ...change } });
        return sync();
      },
    };
  });
}
