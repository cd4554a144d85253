import { createStore, del, entries, get, update, type UseStore } from 'idb-keyval';
import { copyGroupRecord, fetchGroupRecord, saveGroupRecord } from './group-records';
import { dropDraft, keepDraft, listDrafts } from './journal';
import { fateOf, forkId, readRecord, type Draft, type StoredProject } from './record';

const connect = createStore('privod', 'projects');
/** A browser that forbids storage throws at once. This makes that a rejection like any other failure. */
const database: UseStore = async (mode, action) => connect(mode, action);

/** The latest first. Work that the database has not taken is listed too, even when there is no database. */
export async function listProjects(): Promise<StoredProject[]> {
  const drafts = listDrafts().map((draft) => [draft.id, draft] as const);
  const records = await entries<string, unknown>(database).catch(() => []);
  const latest = new Map([...records, ...drafts]);
  return [...latest].map(([id, raw]) => readRecord(id, raw)).sort((a, b) => b.savedAt - a.savedAt);
}

/** What the database itself holds. */
export async function fetchProject(id: string): Promise<StoredProject | undefined> {
  const raw = await get<unknown>(id, database);
  return raw === undefined ? undefined : readRecord(id, raw);
}

/** Returns the id that the draft went under: another one, if its own holds edits that the writer never saw. */
export async function storeDraft(draft: Draft, id = draft.id): Promise<string> {
  const { text, savedAt, lastGood, revision } = draft;
  let isTaken = false;
  const replace = (raw: unknown): unknown => {
    const fate = fateOf(draft, raw);
    isTaken = fate === 'fork';
    return fate === 'write' ? { text, savedAt, lastGood, revision } : raw;
  };
  await update(id, replace, database);
  if (!isTaken) return id;
  const fork = await storeDraft(draft, forkId(id, revision));
  await copyGroupRecord(id, fork).catch(() => undefined);
  return fork;
}

/** Returns the way to put the project back, byte for byte, unless another tab has saved it anew by then. */
export async function deleteProject(id: string): Promise<() => Promise<void>> {
  const drafts = listDrafts().filter((draft) => draft.id === id);
  const raw = await get<unknown>(id, database).catch((error: unknown) => {
    if (!drafts.length) throw error;
  });
  if (raw !== undefined) await del(id, database);
  drafts.forEach(dropDraft);
  const group = await fetchGroupRecord(id).catch(() => undefined);
  if (group !== undefined) await saveGroupRecord(id);
  return async () => {
    if (raw !== undefined) await update(id, (present: unknown) => present ?? raw, database);
    drafts.forEach(keepDraft);
    if (group !== undefined) await saveGroupRecord(id, group);
  };
}
