import type { FormEvent, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { stateOf, type KeyRow } from '../../group/key/rows';
import { addressOf } from '../../group/table/grid';
import type { Fault } from '../../group/variants';
import { Rich } from '../../ui/Rich';
import { StateMark } from './KeyTable';

export type Mend = (row: number, column: number, text: string) => void;

function CellMender({
  cell,
  onMend,
}: {
  readonly cell: NonNullable<Fault['cell']>;
  readonly onMend: Mend;
}): ReactElement {
  const { t } = useTranslation('class');
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onMend(cell.row, cell.column, String(new FormData(event.currentTarget).get('cell')));
  };
  return (
    <form className="class-mender" onSubmit={submit}>
      <span className="control">
        <input
          name="cell"
          defaultValue={cell.text}
          autoComplete="off"
          aria-label={t('key.cell', { address: addressOf(cell.row, cell.column) })}
        />
      </span>
      <button className="button">{t('key.mend')}</button>
    </form>
  );
}

/** Why each flagged variant is flagged. A bad cell is mended on the spot. */
export function Remarks({
  rows,
  onMend,
}: {
  readonly rows: readonly KeyRow[];
  readonly onMend: Mend;
}): ReactElement | null {
  const { t } = useTranslation('class');
  const flagged = rows.filter(
    ({ variant, outcome }) => variant.faults.length + variant.hints.length + (outcome?.reasons.length ?? 0),
  );
  if (!flagged.length) return null;
  return (
    <section className="class-remarks">
      <h3>{t('key.remarks')}</h3>
      <ul>
        {flagged.map(({ variant, outcome }, place) => (
          <li key={place}>
            <p>
              <strong>{t('variant', { label: variant.label })}</strong>{' '}
              <StateMark state={stateOf({ variant, outcome })} />
            </p>
            <div>
              {variant.faults.map(({ message, cell }, index) => (
                <div key={`${index} ${JSON.stringify(cell)}`}>
                  <Rich text={message} />
                  {cell && <CellMender cell={cell} onMend={onMend} />}
                </div>
              ))}
              {[...(outcome?.reasons ?? []), ...variant.hints].map((message, index) => (
                <p key={index}>
                  <Rich text={message} />
                </p>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
