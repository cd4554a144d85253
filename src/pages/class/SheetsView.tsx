import { useMemo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Group } from '../../group/group';
import type { Base } from '../../group/inputs';
import { stateOf, type Key } from '../../group/key/rows';
import { Notice } from '../../ui/Notice';
import { AssignmentSheets } from './AssignmentSheets';

interface Props {
  readonly base: Base;
  readonly group: Group;
  readonly answers: Key;
  readonly pins: Key['shared'];
  onChange(group: Group): void;
}

export function SheetsView({ base, group, answers: { rows, title }, pins, onChange }: Props): ReactElement {
  const { t } = useTranslation('class');
  const [keepsUnmet, setKeepsUnmet] = useState(false);
  const labelsOf = (...states: string[]): string =>
    rows.flatMap((row) => (states.includes(stateOf(row)) ? [row.variant.label] : [])).join(', ');
  const [faulty, unmet] = [labelsOf('faulty'), labelsOf('fail', 'unsolved')];
  const variants = useMemo(() => {
    const printed = ['pass', 'waiting', ...(keepsUnmet ? ['fail', 'unsolved'] : [])];
    return rows.filter((row) => printed.includes(stateOf(row))).map(({ variant }) => variant);
  }, [rows, keepsUnmet]);
  return (
    <>
      <div className="class-sheet-form">
        <label>
          {t('sheets.task')}
          <textarea
            rows={3}
            maxLength={1000}
            value={group.task}
            placeholder={t('sheets.taskHint')}
            onChange={({ target }) => onChange({ ...group, task: target.value })}
          />
        </label>
        {faulty && <Notice tone="warning">{t('sheets.faulty', { labels: faulty })}</Notice>}
        {unmet && (
          <Notice tone="warning">
            <p>{t('sheets.unmet', { labels: unmet })}</p>
            <div className="class-choices">
              <label>
                <input type="checkbox" checked={keepsUnmet} onChange={({ target }) => setKeepsUnmet(target.checked)} />
                {t('sheets.keepUnmet')}
              </label>
            </div>
          </Notice>
        )}
      </div>
      <AssignmentSheets {...{ base, title, pins, variants }} task={group.task} />
    </>
  );
}
