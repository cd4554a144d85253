import { useId, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Message } from '../../core/sheet/message';
import { placedCaptionText } from '../../group/caption';
import type { Input } from '../../group/inputs';
import type { Range } from '../../group/ranges';
import { IconButton } from '../../ui/Icon';
import { Rich } from '../../ui/Rich';
import { useWording } from '../../ui/use-wording';
import { CaptionLabel } from './CaptionLabel';

interface Props {
  readonly input?: Input;
  readonly range: Range;
  readonly problem?: Message;
  /** With no range the row is removed. */
  onChange(range?: Range): void;
}

export function RangeRow({ input, range, problem, onChange }: Props): ReactElement {
  const { t } = useTranslation('class');
  const wording = useWording();
  const messageId = useId();
  const name = input ? placedCaptionText(input, wording) : range.id;
  const toggle = (option: string): void => {
    const options = [...(input?.options.keys() ?? [])].filter(
      (one) => range.options.includes(one) !== (one === option),
    );
    onChange({ ...range, options });
  };
  return (
    <fieldset className="class-range" aria-describedby={messageId}>
      <legend>
        {input?.place && <Rich text={`${input.place}: `} />}
        {input ? <CaptionLabel caption={input} /> : name}
      </legend>
      <div className={input?.field.kind === 'number' ? 'class-bounds' : 'class-choices'}>
        {input?.field.kind === 'number' &&
          (['from', 'to', 'step'] as const).map((bound) => (
            <label key={bound} className="control">
              <span className="control-unit">{t(`generate.${bound}`)}</span>
              <input
                value={range[bound]}
                autoComplete="off"
                onChange={({ target }) => onChange({ ...range, [bound]: target.value })}
              />
            </label>
          ))}
        {[...(input?.options ?? [])].map(([option, [label]]) => (
          <label key={option}>
            <input type="checkbox" checked={range.options.includes(option)} onChange={() => toggle(option)} />
            {label}
          </label>
        ))}
      </div>
      <IconButton icon="trash" label={t('generate.remove', { name })} onClick={() => onChange()} />
      <p id={messageId} className="class-problem">
        {problem && wording.text(problem)}
      </p>
    </fieldset>
  );
}
