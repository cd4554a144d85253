import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { withCell, type Group } from '../../group/group';
import type { Base } from '../../group/inputs';
import { bookOf, stateOf, states } from '../../group/key/rows';
import type { Variant } from '../../group/variants';
import { startProject } from '../../project/open';
import { download } from '../../ui/download';
import { Notice } from '../../ui/Notice';
import { useWording } from '../../ui/use-wording';
import { projectPath } from '../paths';
import { StateMark } from './KeyTable';
import { KeyView } from './KeyView';
import { Progress } from './Progress';
import { ResultPicker } from './ResultPicker';
import { SheetsView } from './SheetsView';
import { useKey } from './use-key';

const VIEWS = ['key', 'sheets'] as const;
const LONGEST_FILE_TITLE = 80;

interface Props {
  readonly base: Base;
  readonly group: Group;
  /** Stands in for a title that the table lacks. */
  readonly subject: string;
  onChange(group: Group): void;
}

/** The answer key and the assignment sheets of a confirmed table. */
export function Answers({ base, group, subject, onChange }: Props): ReactElement {
  const { t } = useTranslation('class');
  const wording = useWording();
  const navigate = useNavigate();
  const [view, setView] = useState<(typeof VIEWS)[number]>('key');
  const [isPicking, setPicking] = useState(false);
  const [hasSaveFailed, setSaveFailed] = useState(false);
  const { answers, all, chosen, pins, halt, cancel, resume } = useKey(base, group, group.title || subject);
  const countOf = (state: string): number => answers.rows.filter((row) => stateOf(row) === state).length;
  const total = answers.rows.length;
  const done = total - countOf('waiting');
  const isRunning = done < total && !halt;

  const open = useCallback(
    ({ label, student, given, pins: own }: Variant): void => {
      const name = [t('variant', { label }), student || subject].join(' — ');
      void startProject({ name, calculator: base.calculator.id, given, pins: own }).then((id) =>
        navigate(projectPath(id)),
      );
    },
    [base, subject, navigate, t],
  );
  const save = async (): Promise<void> => {
    setSaveFailed(false);
    const { writeXlsx } = await import('../../group/table/write-xlsx');
    const file = await writeXlsx(bookOf(answers, wording));
    download(`${t('key.title')} — ${answers.title.slice(0, LONGEST_FILE_TITLE)}.xlsx`, file);
  };
  const choose = (results?: readonly string[]): void => {
    onChange({ ...group, results });
    setPicking(false);
  };
  return (
    <>
      <div className="class-bar">
        <div className="class-switch">
          {VIEWS.map((one) => (
            <button key={one} type="button" className="button" aria-pressed={view === one} onClick={() => setView(one)}>
              {t(`${one}.title`)}
            </button>
          ))}
        </div>
        <label className="control">
          <span className="control-unit">{t('heading')}</span>
          <input
            value={group.title}
            placeholder={subject}
            maxLength={200}
            onChange={({ target }) => onChange({ ...group, title: target.value })}
          />
        </label>
        <div className="class-actions">
          {view === 'key' && (
            <>
              <button type="button" className="button" aria-expanded={isPicking} onClick={() => setPicking(!isPicking)}>
                {t('results.open')}
              </button>
              <button
                type="button"
                className="button"
                disabled={isRunning}
                onClick={() => void save().catch(() => setSaveFailed(true))}
              >
                {t('key.save')}
              </button>
            </>
          )}
          <button type="button" className="button primary" disabled={isRunning} onClick={() => window.print()}>
            {t('print')}
          </button>
        </div>
      </div>
      {done < total && (
        <Progress
          label={t('key.progress', { done, total })}
          {...{ done, total }}
          isHalted={!isRunning}
          onToggle={halt ? resume : cancel}
        />
      )}
      <p className="class-tally" role="status">
        {!isRunning &&
          states.filter(countOf).map((state) => (
            <span key={state}>
              <StateMark state={state} />: {countOf(state)}
            </span>
          ))}
      </p>
      {halt === 'failed' && (
        <Notice tone="fail" role="alert">
          {t('workerFailed')}
        </Notice>
      )}
      {hasSaveFailed && (
        <Notice tone="fail" role="alert">
          {t('key.saveFailed')}
        </Notice>
      )}
      {pins.length > 0 && (
        <Notice tone="warning">{t('shared.pins', { pins: pins.map((pair) => pair.join(' = ')).join('; ') })}</Notice>
      )}
      {view === 'key' && isPicking && <ResultPicker all={all} chosen={chosen} onChoose={choose} />}
      {view === 'key' ? (
        <KeyView answers={answers} onOpen={open} onMend={(...cell) => onChange(withCell(group, ...cell))} />
      ) : (
        <SheetsView {...{ base, group, answers, pins, onChange }} />
      )}
    </>
  );
}
