import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Subject } from '../../note/compose/body';
import { readSettings, styleOptions } from '../../note/settings';
import type { Project } from '../../project/format';
import { storeSetting } from './store-setting';
import { sheetCount, usePaper, type Paper } from './use-paper';

interface Props {
  readonly project: Project;
  readonly subject: Subject;
  /** The chosen form, once it is set. */
  readonly paper?: Paper;
  readonly isExporting: boolean;
}

/** The short and the full form, each with its count of sheets. The other form is set while the page has nothing to do. */
export function LengthChoice({ project, subject, paper, isExporting }: Props): ReactElement {
  const { t } = useTranslation('note-page');
  const chosen = readSettings(project).style.length;
  const note = { ...project.note, length: chosen === 'short' ? 'full' : 'short' };
  const other = usePaper(subject, readSettings({ ...project, note }).style, !paper || isExporting).paper;
  return (
    <fieldset className="note-lengths">
      <legend>{t('fields.length')}</legend>
      {styleOptions.length.map((length) => {
        const set = length === chosen ? paper : other;
        return (
          <label key={length} className={length === chosen ? 'chosen' : undefined}>
            <input
              type="radio"
              name="length"
              value={length}
              checked={length === chosen}
              onChange={() => storeSetting('length', length)}
            />
            <b>{t(`lengths.${length}.name`)}</b>
            <span className="note-count">{set ? t('sheets', { count: sheetCount(set) }) : t('counting')}</span>
            <span className="small">{t(`lengths.${length}.gist`)}</span>
          </label>
        );
      })}
    </fieldset>
  );
}
