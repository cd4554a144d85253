import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SheetEntry } from '../../drawing/parts/sheet-set';
import { download } from '../../ui/download';
import { Notice } from '../../ui/Notice';
import { SET_FILES, SHEET_FILES, stemOf } from './save-sheets';

type SetEnding = keyof typeof SET_FILES;

interface Props {
  readonly sheets: readonly SheetEntry[];
  readonly entry: SheetEntry;
  readonly projectName: string;
}

export function SheetActions({ sheets, entry, projectName }: Props): ReactElement {
  const { t } = useTranslation('drawing');
  const [packing, setPacking] = useState<SetEnding>();
  const [failure, setFailure] = useState<string>();

  const saveAll = async (ending: SetEnding): Promise<void> => {
    if (packing) return;
    setPacking(ending);
    setFailure(undefined);
    try {
      const title = [projectName, t('page.title')].filter(Boolean).join(' — ');
      download(`${title}.${ending}`, await SET_FILES[ending](sheets, title));
    } catch (error) {
      setFailure(String(error));
    } finally {
      setPacking(undefined);
    }
  };
  return (
    <>
      <div className="drawings-actions">
        <button type="button" className="button" onClick={() => window.print()}>
          {t('page.print')}
        </button>
        {Object.entries(SHEET_FILES).map(([ending, { write, type }]) => (
          <button
            key={ending}
            type="button"
            className="button"
            onClick={() => download(`${stemOf(entry, sheets)}.${ending}`, new Blob([write(entry.draw())], { type }))}
          >
            {t('page.save', { kind: ending.toUpperCase() })}
          </button>
        ))}
        {(['zip', 'pdf'] as const).map((ending) => (
          <button
            key={ending}
            type="button"
            className={ending === 'pdf' ? 'button primary' : 'button'}
            aria-busy={packing === ending}
            onClick={() => void saveAll(ending)}
          >
            {t(packing === ending ? 'page.packing' : 'page.saveAll', { kind: ending.toUpperCase() })}
          </button>
        ))}
      </div>
      {failure && (
        <Notice tone="fail" role="alert">
          {t('page.failure', { cause: failure })}
        </Notice>
      )}
    </>
  );
}
