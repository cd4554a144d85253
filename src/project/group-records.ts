import { createStore, del, get, set, update } from 'idb-keyval';

/** A teacher's table lies under its project's id, apart from the project, which is written at every keystroke. */
const database = createStore('privod-groups', 'groups');

export async function fetchGroupRecord(projectId: string): Promise<unknown> {
  return get<unknown>(projectId, database);
}

/** With no record the table is deleted. */
export async function saveGroupRecord(projectId: string, record?: unknown): Promise<void> {
  return record === undefined ? del(projectId, database) : set(projectId, record, database);
}

/** Reads and writes in one transaction, so that no other tab comes between. */
export async function updateGroupRecord(projectId: string, change: (record: unknown) => unknown): Promise<void> {
  return update(projectId, change, database);
}

/** For a copy of a project. A table that the copy already has stays. */
export async function copyGroupRecord(fromId: string, toId: string): Promise<void> {
  const record = await fetchGroupRecord(fromId);
  if (record !== undefined) await updateGroupRecord(toId, (present) => present ?? record);
}
