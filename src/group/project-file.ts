import { say, type Message } from '../core/sheet/message';
import { addProject } from '../project/autosave';
import { writeProject, type Project } from '../project/format';
import { readCarried, writeCarried } from './carried';
import { addDesk, fetchDesk } from './desk-store';
import type { DeskReading } from './format';
import { LARGEST_PROJECT_BYTES } from '../project/limits';

/** A file is the way out when storage fails, so it does not wait long for a database that hangs. */
const LONGEST_WAIT_MS = 3000;

/** The text of a project's file, and why its group's table was left out, if it was. */
export async function fileOf(id: string, project: Project): Promise<{ text: string; warning?: Message }> {
  const unread = say('app:groupTable.unread');
  const late = new Promise<DeskReading>((resolve) => setTimeout(resolve, LONGEST_WAIT_MS, { problem: unread }));
  const { desk = {}, problem } = await Promise.race([fetchDesk(id), late]);
  if (problem) return { text: writeProject(project), warning: unread };
  const carried = writeCarried(desk);
  const text = writeProject(project, carried);
  if (!carried || new Blob([text]).size <= LARGEST_PROJECT_BYTES) return { text };
  const megabytes = LARGEST_PROJECT_BYTES / 2 ** 20;
  return { text: writeProject(project), warning: say('app:groupTable.tooLarge', { megabytes }) };
}

/** Stores what a file holds as a new project. A table that cannot be read does not stop the project. */
export async function addFile(project: Project, groupTable: unknown): Promise<{ id: string; warning?: Message }> {
  const id = await addProject(project);
  if (groupTable === undefined) return { id };
  const { desk, problem } = readCarried(groupTable);
  if (!desk) return { id, warning: problem };
  return (await addDesk(id, desk)) ? { id } : { id, warning: say('app:groupTable.unstored') };
}
