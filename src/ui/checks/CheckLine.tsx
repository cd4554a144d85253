import { use, type ReactElement } from 'react';
import type { Check, Quantity } from '../../core/sheet/entry';
import { digitsOfCheck } from '../../core/sheet/notation';
import { Amount, Equation } from '../formula/Equation';
import { Rich } from '../Rich';
import { anchorOf, ReadOnlyContext } from '../sheet-context';
import { useWording } from '../use-wording';
import { blameOf, conclusionOf, signOf } from '../../text/check-text';
import { Remedies } from './Remedies';
import { VerdictMark } from './VerdictMark';

export function CheckLine({ check }: { readonly check: Check }): ReactElement {
  const wording = useWording();
  const { actual, limit, verdict } = check;
  const digits = digitsOfCheck(check);
  const side = (step: Quantity): ReactElement => <Equation step={step} digits={digits} />;
  return (
    <div className={`check ${verdict}`} data-anchor={anchorOf(check)}>
      <VerdictMark verdict={verdict} />
      <div className="check-body">
        <p className="check-name">
          <Rich text={wording.name(check)} />
        </p>
        <div className="formula">
          {side(actual)}
          <span className="formula-part">
            <span className="check-sign">{signOf(check)}</span>
            {typeof limit === 'number' ? <Amount value={limit} unit={actual.unit} digits={digits} /> : side(limit)}
          </span>
        </div>
        <p className="check-conclusion">
          <Rich text={conclusionOf(check, wording)} />{' '}
          {verdict === 'fail' && <Rich text={`${wording.advice(check)} ${blameOf(check, wording)}`} />}
        </p>
        {verdict === 'fail' && !use(ReadOnlyContext) && <Remedies check={check} />}
      </div>
    </div>
  );
}
