import { useMemo, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import type { Message } from '../../core/sheet/message';
import type { Desk } from '../../group/format';
import type { Group } from '../../group/group';
import { questionsOf } from '../../group/questions';
import { editProject } from '../../project/store';
import { Notice } from '../../ui/Notice';
import { useRootClass } from '../../ui/use-root-class';
import { useWording } from '../../ui/use-wording';
import { projectPath } from '../paths';
import type { OpenProject } from '../project/WithProject';
import { useCalculatorTitle } from '../use-menu';
import { Answers } from './Answers';
import { Generator } from './Generator';
import { Mapping } from './Mapping';
import { SetAside } from './SetAside';
import { TableSource } from './TableSource';
import { useBase } from './use-base';

interface Props extends OpenProject {
  readonly desk: Desk;
  readonly problem?: Message;
  onEdit(change: Desk): void;
}

export function ClassDesk({ id, project, calculator, desk, problem, onEdit }: Props): ReactElement {
  const { t } = useTranslation('class');
  const wording = useWording();
  const subject = useCalculatorTitle(calculator.id);
  const base = useBase(calculator, project);
  useRootClass('with-class');
  const heading = useRef<HTMLHeadingElement>(null);
  const { group, setAside = [] } = desk;
  // While a new table is being entered: the one that it is meant to replace.
  const [replacing, setReplacing] = useState<{ readonly group?: Group } | undefined>(group ? undefined : {});
  const [replaced, setReplaced] = useState<Group>();
  const questions = useMemo(() => (group ? questionsOf(base, group) : []), [base, group]);

  const change = (next: Group): void => {
    onEdit({ group: next });
    if (next.isConfirmed !== group?.isConfirmed) heading.current?.focus();
  };
  const replace = (next?: Group): void => {
    // Another tab may have put a table here that this one has not shown.
    const isUnseen = group && replacing && group !== replacing.group;
    setReplaced(isUnseen || (next && next === replaced) ? undefined : group);
    setReplacing(next ? undefined : {});
    onEdit({ group: next, setAside: isUnseen ? [...setAside, { group }] : setAside });
    // The first screen does not list a project that has neither a name nor inputs.
    if (next && !project.name) editProject(() => ({ name: `${subject}: ${t('title').toLowerCase()}` }));
    heading.current?.focus();
  };

  const stage = !group || replacing ? 'source' : !group.isConfirmed || questions.length ? 'mapping' : 'answers';
  return (
    <main className="class-page">
      <title>{`${t('title')} — ${project.name || subject}`}</title>
      <header className="class-head">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {t('title')}
          </h1>
          <p>
            {t('lead')}{' '}
            <Link className="link" to={projectPath(id)}>
              {project.name || subject}
            </Link>
          </p>
          {group && <p className="small">{t('source.kept')}</p>}
        </div>
        {group && (
          <div className="class-actions">
            {stage === 'answers' && (
              <button type="button" className="button" onClick={() => change({ ...group, isConfirmed: false })}>
                {t('mapping.reopen')}
              </button>
            )}
            <button type="button" className="button" onClick={() => setReplacing(replacing ? undefined : { group })}>
              {t(replacing ? 'source.back' : 'source.replace')}
            </button>
            <button type="button" className="button" onClick={() => replace()}>
              {t('source.remove')}
            </button>
          </div>
        )}
      </header>
      {problem && (
        <Notice tone="fail" role="alert">
          {wording.text(problem)}
        </Notice>
      )}
      <SetAside desk={desk} onEdit={onEdit} />
      {replaced && (
        <p className="class-undo" role="status">
          {t('source.replaced')}{' '}
          <button type="button" className="link" onClick={() => replace(replaced)}>
            {t('source.restore')}
          </button>
        </p>
      )}
      {stage === 'source' && (
        <div className="class-sources">
          <TableSource base={base} earlier={group} onRead={replace} />
          <Generator base={base} desk={desk} onRecipe={(recipe) => onEdit({ recipe })} onMade={replace} />
        </div>
      )}
      {group && stage === 'mapping' && <Mapping base={base} group={group} questions={questions} onChange={change} />}
      {group && stage === 'answers' && <Answers base={base} group={group} subject={subject} onChange={change} />}
    </main>
  );
}
