import { lettersOf } from '../text/letters';
import { parseMarkup, type Glyph } from '../text/markup';
import type { Span, Text } from './model';

/** Times has few of Unicode's raised digits, so powers become true superscripts. */
const RAISED = /([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/;

export function plainSpans(text: string): Span[] {
  return text
    .replace(/\u202f/g, '\u00a0')
    .replace(/\u2060/g, '')
    .replace(/ (?=\[\d+\])|(ГОСТ|GOST) /g, '$1\u00a0')
    .split(RAISED)
    .map((piece, index): Span => (index % 2 ? { text: piece.normalize('NFKC'), script: 'sup' } : { text: piece }))
    .filter((span) => span.text);
}

function glyphSpans({ base, sub = '', sup = '' }: Glyph): Span[] {
  const set = (source: string, script?: Span['script']): Span[] =>
    lettersOf(source).map(({ text, isItalic }) => ({
      text: text.replace(' ', '\u00a0'),
      italic: isItalic || undefined,
      script,
    }));
  return [...set(base), ...set(sub, 'sub'), ...set(sup, 'sup')];
}

/** Sets a locale's text, with the symbols between its dollar signs. */
export function spansOf(markup: string, bold?: boolean): Text {
  const spans: Span[] = [];
  for (const run of parseMarkup(markup)) {
    for (const span of 'text' in run ? plainSpans(run.text) : run.glyphs.flatMap(glyphSpans)) {
      const last = spans.at(-1);
      const goesOn = last && last.italic === span.italic && last.script === span.script;
      if (goesOn) spans[spans.length - 1] = { ...last, text: last.text + span.text };
      else spans.push(bold ? { ...span, bold } : span);
    }
  }
  return spans;
}

export function flatText(text: Text): string {
  return text.map((span) => span.text).join('');
}
