import { useEffect, useId, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { say } from '../core/sheet/message';
import { projectPath } from '../pages/paths';
import { useMenu } from '../pages/use-menu';
import { addFile } from '../group/project-file';
import { readProjectFile } from '../project/format';
import { TABLE_ENDINGS } from '../group/limits';
import { useFileMessages, type FileMessage } from '../ui/file-messages';
import { Icon } from '../ui/Icon';
import { useWording } from '../ui/use-wording';
import { useFileDrop } from './use-file-drop';

function isTable({ name }: File): boolean {
  return TABLE_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));
}

/** Opens project files, picked or dropped on any page. Each becomes a new project, so none overwrites another. */
export function FileOpener(): ReactElement {
  const { t } = useTranslation();
  const wording = useWording();
  const menu = useMenu();
  const navigate = useNavigate();
  const titleId = useId();
  const picker = useRef<HTMLInputElement>(null);
  const dialog = useRef<HTMLDialogElement>(null);
  const { title, messages } = useFileMessages();
  const open = async (files: readonly File[]): Promise<void> => {
    const [ids, told]: [string[], FileMessage[]] = [[], []];
    for (const file of files) {
      const reading = await readProjectFile(file);
      if ('problem' in reading) {
        told.push({ file: file.name, cause: isTable(file) ? say('app:load.table') : reading.problem });
      } else if (menu.some(({ id }) => id === reading.project.calculator)) {
        const { id, warning } = await addFile(reading.project, reading.groupTable);
        ids.push(id);
        if (warning) told.push({ file: file.name, cause: warning });
      } else {
        told.push({ file: file.name, cause: say('app:load.unknownCalculator', { id: reading.project.calculator }) });
      }
    }
    if (ids[0]) await navigate(ids.length > 1 ? '/' : projectPath(ids[0]));
    useFileMessages.setState({ title: ids.length < files.length ? 'load.title' : 'groupTable.title', messages: told });
  };
  const isDragging = useFileDrop((files) => void open(files));
  useEffect(() => {
    if (messages.length && !dialog.current?.open) dialog.current?.showModal();
  }, [messages]);
  return (
    <>
      <button
        type="button"
        className="icon-button open-file"
        title={t('file.open')}
        onClick={() => picker.current?.click()}
      >
        <Icon name="folder" /> <span>{t('file.open')}</span>
      </button>
      <input
        ref={picker}
        id="project-file"
        type="file"
        accept=".json,.txt"
        multiple
        hidden
        onChange={({ target }) => {
          void open([...(target.files ?? [])]);
          // Or picking the same file again would go unnoticed.
          target.value = '';
        }}
      />
      {isDragging && <div className="drop-hint">{t('file.drop')}</div>}
      <dialog ref={dialog} className="message-box" role="alertdialog" aria-labelledby={titleId}>
        <h2 id={titleId}>{t(title)}</h2>
        {messages.map(({ file, cause }, index) => (
          <p key={index}>
            <strong>{file}</strong>
            <br />
            {wording.text(cause)}
          </p>
        ))}
        <div className="actions">
          <button type="button" className="button primary" onClick={() => dialog.current?.close()}>
            {t('close')}
          </button>
        </div>
      </dialog>
    </>
  );
}
