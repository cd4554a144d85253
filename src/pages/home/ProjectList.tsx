import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useLoaderData, useRevalidator } from 'react-router';
import { addProject } from '../../project/autosave';
import type { Project } from '../../project/format';
import { addDesk, fetchDesk } from '../../group/desk-store';
import { isFork, type StoredProject } from '../../project/record';
import { deleteProject } from '../../project/storage';
import { setOpenProject, useProjectStore } from '../../project/store';
import { watchOtherTabs } from '../../project/tabs';
import { IconButton } from '../../ui/Icon';
import { Notice } from '../../ui/Notice';
import { Rich } from '../../ui/Rich';
import { saveProject, saveProjectText } from '../../ui/save-project';
import { useLanguage } from '../../ui/use-wording';
import { resumePath } from '../last-step';
import { useCalculatorTitle } from '../use-menu';
import { EvictionNote } from './EvictionNote';

interface RowProps {
  readonly stored: StoredProject;
  /** Runs a change of the storage, then reads the list again. */
  run(change: () => Promise<unknown>): void;
  onDeleted(name: string, restore: () => Promise<void>): void;
}

function ProjectRow({ stored, run, onDeleted }: RowProps): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  const project = 'project' in stored ? stored.project : undefined;
  const title = useCalculatorTitle(project?.calculator);
  const name = project ? project.name || title : t('projects.damaged');
  const savedAt = new Date(stored.savedAt).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });
  const remove = async (): Promise<void> => {
    onDeleted(name, await deleteProject(stored.id));
    if (useProjectStore.getState().id === stored.id) setOpenProject();
  };
  const duplicate = async (original: Project): Promise<void> => {
    const id = await addProject({ ...original, name: t('projects.copy', { name }) }, stored.lastGood);
    const { desk } = await fetchDesk(stored.id);
    // The copy's own page tells of a table that the database has refused.
    if (desk) await addDesk(id, desk);
  };
  return (
    <li>
      <Link to={resumePath(stored.id)}>
        <strong>{name}</strong>
        <small>
          {project?.name && `${title} · `}
          {'problem' in stored ? <Rich text={stored.problem} /> : <span className="nowrap">{savedAt}</span>}
        </small>
        {isFork(stored) && <span className="count">{t('fork.mark')}</span>}
      </Link>
      <IconButton
        icon="download"
        label={t('projects.save', { name })}
        onClick={() => (project ? void saveProject(name, stored.id, project) : saveProjectText(name, stored.text))}
      />
      {project && (
        <IconButton
          icon="copy"
          label={t('projects.duplicate', { name })}
          onClick={() => run(() => duplicate(project))}
        />
      )}
      <IconButton icon="trash" label={t('projects.delete', { name })} onClick={() => run(remove)} />
    </li>
  );
}

export function ProjectList(): ReactElement | null {
  const { t } = useTranslation();
  const projects = useLoaderData<readonly StoredProject[]>();
  const { revalidate } = useRevalidator();
  const [deleted, setDeleted] = useState<readonly { name: string; restore(): Promise<void> }[]>([]);
  const [hasFailed, setFailed] = useState(false);
  const run = (change: () => Promise<unknown>): void => {
    setFailed(false);
    change().then(revalidate, () => setFailed(true));
  };
  useEffect(() => watchOtherTabs(() => void revalidate()), [revalidate]);
  if (!projects.length && !deleted.length) return null;
  return (
    <section>
      <h2 className="home-heading">{t('projects.title')}</h2>
      {hasFailed && (
        <Notice tone="fail" role="alert">
          {t('load.unavailable')}
        </Notice>
      )}
      <ul className="projects">
        {projects.map((stored) => (
          <ProjectRow
            key={stored.id}
            stored={stored}
            run={run}
            onDeleted={(name, restore) => setDeleted((earlier) => [...earlier, { name, restore }])}
          />
        ))}
      </ul>
      <div role="status">
        {deleted.map((one, index) => (
          <p key={index} className="deleted">
            {t('projects.deleted', { name: one.name })}{' '}
            <button
              type="button"
              className="link"
              onClick={() =>
                run(() => one.restore().then(() => setDeleted((all) => all.filter((other) => other !== one))))
              }
            >
              {t('projects.restore')}
            </button>
          </p>
        ))}
      </div>
      <EvictionNote />
    </section>
  );
}
