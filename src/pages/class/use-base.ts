import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Inputs } from '../../core/calculate';
import type { Calculator } from '../../core/calculator';
import { languages, type Language } from '../../core/input/parse-number';
import type { Voice } from '../../group/caption';
import { baseOf, type Base } from '../../group/inputs';
import { wordingOf } from '../../text/translator';
import { useLanguage } from '../../ui/use-wording';

export function useBase(calculator: Calculator, { given, pins }: Inputs): Base {
  const { i18n } = useTranslation();
  const language = useLanguage();
  return useMemo(() => {
    const voiceOf = (lng: Language): Voice => ({
      wording: wordingOf(i18n, lng),
      has: (key) => i18n.exists(key, { lng }),
    });
    const others = languages.filter((other) => other !== language).map(voiceOf);
    return baseOf(calculator, { given, pins }, [voiceOf(language), ...others]);
  }, [calculator, given, pins, language, i18n]);
}
