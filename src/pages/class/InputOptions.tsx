import { memo, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { byPlace, captionText } from '../../group/caption';
import type { Input } from '../../group/inputs';
import { plainText } from '../../text/markup';
import { useWording } from '../../ui/use-wording';

/** The options of a list in which an input is chosen, by page. */
export const InputOptions = memo(function InputOptions({
  inputs,
}: {
  readonly inputs: readonly Input[];
}): ReactElement[] {
  const { t } = useTranslation('class');
  const wording = useWording();
  return byPlace(inputs).map(({ place, items }, index) => (
    <optgroup key={index} label={plainText(place) || t('givens')}>
      {items.map((input) => (
        <option key={input.id} value={input.id}>
          {captionText(input, wording)}
        </option>
      ))}
    </optgroup>
  ));
});
