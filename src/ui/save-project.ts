import { fileOf } from '../group/project-file';
import type { Project } from '../project/format';
import { useProjectStore } from '../project/store';
import { download } from './download';
import { useFileMessages } from './file-messages';

/** File systems take 255 bytes, and a Cyrillic letter is two. */
const LONGEST_NAME = 100;

export function saveProjectText(name: string, text: string): void {
  download(`${name.trim().slice(0, LONGEST_NAME)}.privod.json`, new Blob([text], { type: 'application/json' }));
}

export async function saveProject(name: string, id: string, project: Project): Promise<void> {
  const { text, warning } = await fileOf(id, project);
  saveProjectText(name, text);
  if (warning) useFileMessages.setState({ title: 'groupTable.title', messages: [{ file: name, cause: warning }] });
}

/** Works when storage or the calculation has failed. */
export function saveOpenProject(): void {
  const { id, project } = useProjectStore.getState();
  if (id && project) void saveProject(project.name.trim() || project.calculator, id, project);
}
