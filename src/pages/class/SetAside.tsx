import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Desk, Work } from '../../group/format';
import { bodyOfGroup } from '../../group/group';
import { swapIn } from '../../group/merge';
import { Notice } from '../../ui/Notice';

/** Versions that met another tab's edit. They stay until the teacher says which to keep. */
export function SetAside({ desk, onEdit }: { readonly desk: Desk; onEdit(change: Desk): void }): ReactElement[] {
  const { t } = useTranslation('class');
  const { setAside = [] } = desk;
  const describe = ({ group }: Work): string =>
    group
      ? t('setAside.table', { title: group.title || t('mapping.noHeader'), number: bodyOfGroup(group).lines.length })
      : t('setAside.ranges');
  return setAside.map((work, index) => (
    <Notice key={index} tone="warning" role="status">
      <p>{describe(work)}</p>
      <div className="class-actions">
        <button type="button" className="button" onClick={() => onEdit(swapIn(desk, work))}>
          {t('setAside.swap')}
        </button>
        <button type="button" className="button" onClick={() => onEdit({ setAside: setAside.toSpliced(index, 1) })}>
          {t('setAside.drop')}
        </button>
      </div>
    </Notice>
  ));
}
