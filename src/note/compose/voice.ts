import type { Language } from '../../core/input/parse-number';
import { say } from '../../core/sheet/message';
import { Wording } from '../../text/wording';

type Rule = readonly [pattern: RegExp, replacement: string];

/** A sentence, or its last clause, that tells the user what to do. The leads say what may precede the verb. */
function advice(verbs: string, clauseLead = '', sentenceLead = ''): Rule[] {
  const rest = String.raw`(?:${verbs})\s(?:[^.]|\.(?=\S))*`;
  return [
    [new RegExp(String.raw`(?:[:;]|, so|(по памяти),)(?:\s[^.:;,]*${clauseLead})??\s${rest}`, 'giu'), '$1'],
    [new RegExp(String.raw`(^|\.\s)(?:(?:(?:[^.]|\.(?=\S))*${sentenceLead}\s)??${rest}\.\s?)+`, 'giu'), '$1'],
  ];
}

const RUSSIAN_ADVICE =
  'возьмите|задайте|закрепите|измените|поставьте|сверьте|смените|снизьте|снимите|увеличьте|уменьшите|выберите';
/** An English imperative is told from a noun by where it stands. */
const ENGLISH_LEADS = [String.raw`\bso`, String.raw`(?:[,:;]|\sso)`];
const ENGLISH_ADVICE = String.raw`(?:change|check|choose|compare|enlarge|enter|give|lower|make|move|pin|put|reduce|remove|set|take|unpin|use)(?=\s(?:a|an|another|it|its|them|the|this|your|harder|1|\$\S+)\b)`;

/** In order: the page's advice goes, and its «from memory» becomes what a reader needs to know of such a figure. */
const RULES: Readonly<Record<Language, readonly Rule[]>> = {
  ru: [
    ...advice(RUSSIAN_ADVICE),
    [
      / (?:(?:дан|взят|записан|приведен)[аоы]? )?по памяти(?:,| и) (?:с (?:книгой|источником) |со стандартом )?(?=[^.]*не сверен)/g,
      ' ',
    ],
    [/с (?:книгой|источником) (?=не сверен)/g, ''],
    [/Приведено по памяти/g, 'Значение не сверено'],
    [/приведены по памяти и (?=проверены)/g, 'не сверены, но '],
    [/(?:дан|записан|привед[её]н|восстановлен)([аоы]?) по памяти/g, 'не сверен$1'],
    [/, по памяти,/g, ' (не сверено)'],
    [/\(по памяти\)/g, '(не сверено)'],
    [/,?(?: —)? по памяти/g, ' — не сверено'],
    [/не сверен[аоы]?(?![а-я]| со? )/g, '$& со стандартом'],
    [/((?:стандартом|ГОСТ \d+) не сверен[аоы]?) со стандартом/g, '$1'],
    [/закрепл[её]н([аоы]?) вручную/g, 'назначен$1 конструктивно'],
    [/закреплённ([а-я]+) (?=подшипник|значени|размер)/g, 'принят$1 '],
  ],
  en: [
    ...advice(ENGLISH_ADVICE, ...ENGLISH_LEADS),
    [/(?:from memory|recalled)(?:,| and) (?:was )?(?=not (?:checked|compared))/g, ''],
    [/not checked against (?:the book|a source)/g, 'not checked against the standard'],
    [/figure is not checked(?! against the standard)/g, '$& against the standard'],
    [/(^|\. )(?:From memory|Recalled)\./g, '$1Not checked against the standard.'],
    [/\((?:a )?recalled (\w+)\)/g, '($1 not checked against the standard)'],
    [/recalled, and were/g, 'not checked against the standard, but were'],
    [/(?:(?:quoted|restored) )?from memory|recalled/g, 'not checked against the standard'],
    [/\bpinned\b/g, 'adopted'],
    [/\bthe pins(?= set)/g, 'the adopted values'],
  ],
};

const UNVERIFIED = /не сверен|not (?:checked against|compared with)/i;

export function inNoteVoice(text: string, language: Language): string {
  return RULES[language].reduce((said, [pattern, replacement]) => said.replace(pattern, replacement), text).trimEnd();
}

/** Whether a text in the note's voice says that a figure or a formula was not checked against its source. */
export function isUnverified(text: string): boolean {
  return UNVERIFIED.test(text);
}

/** Names and labels hold no sentence, and a note that states a problem is not one to hand in. */
const AS_THEY_ARE = /^(?:note|units):|:(?:steps|checks|headings|options|fields|figures|functions|problems)\./;

/** The calculators' texts speak to the user of the page. A note is the student's own, and speaks to the teacher. */
export function noteWording(wording: Wording): Wording {
  const known = new Map<string, string>();
  return new Wording(wording.language, (key, params) => {
    const text = wording.text(say(key, params));
    if (AS_THEY_ARE.test(key)) return text;
    if (!known.has(text)) known.set(text, inNoteVoice(text, wording.language));
    return known.get(text) ?? text;
  });
}
