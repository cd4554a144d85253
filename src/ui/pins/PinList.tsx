import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { editProject, setPin } from '../../project/store';
import { IconButton } from '../Icon';
import { Rich } from '../Rich';
import { anchorOf, useSheet } from '../sheet-context';
import { useWording } from '../use-wording';
import { assignmentOf } from './pin-text';

/** Every pin of the project, those that lost their step included. */
export function PinList(): ReactElement | null {
  const { t } = useTranslation();
  const wording = useWording();
  const { inputs, calculation, pathTo } = useSheet();
  const pins = Object.entries(inputs.pins);
  if (!pins.length) return null;
  return (
    <section className="pin-list">
      <h2 className="caption">{t('pin.list')}</h2>
      <ul>
        {pins.map(([id, pin]) => {
          const step = calculation.values.get(id);
          const page = calculation.pages.length > 1 && calculation.pages.find((one) => one.id === step?.page);
          return (
            <li key={id} className={step ? undefined : 'with-stray'}>
              {step ? (
                <Link to={pathTo(step.page, anchorOf(step))}>
                  <Rich text={assignmentOf(step, pin, wording)} />
                  <small>
                    <Rich text={page ? page.title : wording.name(step)} />
                  </small>
                </Link>
              ) : (
                <span className="stray">
                  <code>{id}</code> = {wording.text(pin)}
                  <small>{t(calculation.strayPins.includes(id) ? 'pin.stray' : 'pin.unreached')}</small>
                </span>
              )}
              <IconButton icon="fail" label={t('pin.liftNamed', { id })} onClick={() => setPin(id)} />
            </li>
          );
        })}
      </ul>
      {pins.length > 1 && (
        <button type="button" className="link" onClick={() => editProject(() => ({ pins: {} }))}>
          {t('pin.liftAll')}
        </button>
      )}
    </section>
  );
}
