import { useMemo, type ReactElement } from 'react';
import { isIdlePin } from '../../core/pin-effects';
import { say } from '../../core/sheet/message';
import { Notice } from '../Notice';
import { Rich } from '../Rich';
import { useSheet } from '../sheet-context';
import { useSettled } from '../use-settled';
import { useLanguage } from '../use-wording';

/** Says so when a pin changes nothing else. Finding out may take a calculation, so it waits for a pause in typing. */
export function IdlePinNotice({ id }: { readonly id: string }): ReactElement | null {
  const { calculator, inputs, calculation } = useSettled(useSheet());
  const language = useLanguage();
  const isIdle = useMemo(() => {
    const step = calculation.values.get(id);
    return step !== undefined && isIdlePin(calculator, inputs, calculation, step, language);
  }, [calculator, inputs, calculation, id, language]);
  if (!isIdle) return null;
  return (
    <Notice tone="warning">
      <Rich text={say('sheet:notes.idlePin')} />
    </Notice>
  );
}
