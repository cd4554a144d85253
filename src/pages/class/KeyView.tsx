import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Key } from '../../group/key/rows';
import type { Variant } from '../../group/variants';
import { Scroller } from '../../ui/entries/Scroller';
import { useRootClass } from '../../ui/use-root-class';
import { KeyTable, useKeyColumns, type KeyColumn } from './KeyTable';
import { Pairs } from './Pairs';
import { Remarks, type Mend } from './Remarks';
import { usePrinting } from './use-printing';

/** As many columns as a landscape A4 page takes. The students and the verdicts need the room of several. */
const BAND = 13;
const LEADING_ROOM = 3;

function bandsOf(columns: readonly KeyColumn[]): KeyColumn[][] {
  const room = columns.length + LEADING_ROOM;
  const count = Math.ceil(room / BAND);
  const edge = (band: number): number => Math.max(0, Math.ceil((band * room) / count) - LEADING_ROOM);
  return Array.from({ length: count }, (_, band) => columns.slice(edge(band), edge(band + 1)));
}

interface Props {
  readonly answers: Key;
  readonly onMend: Mend;
  onOpen(variant: Variant): void;
}

export function KeyView({ answers, onMend, onOpen }: Props): ReactElement {
  const { t } = useTranslation('class');
  const columns = useKeyColumns(answers);
  useRootClass('with-key');
  const isPrinting = usePrinting();
  return (
    <section className="class-key">
      <h2>
        {t('key.title')}. {answers.title}
      </h2>
      <Scroller label={t('key.title')}>
        <KeyTable answers={answers} columns={columns} isLeading onOpen={onOpen} />
      </Scroller>
      {isPrinting &&
        bandsOf(columns).map((band, index) => (
          <KeyTable key={index} answers={answers} columns={band} isLeading={!index} />
        ))}
      <p className="small class-tip">{t('key.tip')}</p>
      <Remarks rows={answers.rows} onMend={onMend} />
      <section>
        <h3>{t('shared.title')}</h3>
        <Pairs pairs={answers.shared} />
      </section>
    </section>
  );
}
