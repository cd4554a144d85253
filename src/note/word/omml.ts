import type { ParagraphChild } from 'docx';
import type { Formula, MathNode } from '../model';
import { Verbatim, xml, type Xml } from './xml';

/** Every run names it: Word would set normal text in the paragraph's font, and so mix two in one formula. */
const MATH_FONT = xml('w:rPr', undefined, xml('w:rFonts', { 'w:ascii': 'Cambria Math', 'w:hAnsi': 'Cambria Math' }));
/** Words, units and the signs at the ends of a broken line are normal text, which LibreOffice does not parse. */
const NORMAL_TEXT = xml('m:rPr', undefined, xml('m:nor'));

const UPRIGHT = xml('m:rPr', undefined, xml('m:sty', { 'm:val': 'p' }));
const NUMBER = /^(−?\d+(?:\u00a0\d{3})*(?:[.,]\d+)?)(.*)$/;

function element(name: string, ...children: Xml[]): Xml {
  return xml(`m:${name}`, undefined, ...children);
}

function setting(name: string, value: string): Xml {
  return xml(`m:${name}`, { 'm:val': value });
}

function run(text: string, properties: readonly Xml[]): Xml {
  return element(
    'r',
    ...properties,
    MATH_FONT,
    xml('m:t', text.includes(' ') ? { 'xml:space': 'preserve' } : undefined, text),
  );
}

/** A note has tens of thousands of runs but few different ones, so each is made once. */
function runs(...properties: Xml[]): (text: string) => Xml {
  const made = new Map<string, Xml>();
  return (text) => {
    const one = made.get(text) ?? run(text, properties);
    made.set(text, one);
    return one;
  };
}

const [mathRun, greekRun, textRun] = [runs(), runs(UPRIGHT), runs(NORMAL_TEXT)];

function uprightRuns(text: string): Xml[] {
  const [, number, rest] = NUMBER.exec(text) ?? [];
  // A space inside a number would part it in two.
  if (number) return [mathRun(number.replace(/\s/g, '')), ...(rest ? [textRun(rest)] : [])];
  return [/^\p{Script=Greek}+$/u.test(text) ? greekRun(text) : textRun(text)];
}

function argument(name: string, formula: Formula): Xml {
  return element(name, ...formula.flatMap(nodeXml));
}

function nodeXml(node: MathNode): Xml | Xml[] {
  switch (node.type) {
    case 'letters':
      return node.italic ? mathRun(node.text) : uprightRuns(node.text);
    case 'sign':
      // LibreOffice reads these two as its own syntax.
      if (node.text === ';') return textRun(';\u00a0');
      if (node.text === '/') return textRun('/');
      return mathRun(node.text === '·' ? '⋅' : node.text);
    case 'fraction':
      return element('f', argument('num', node.top), argument('den', node.bottom));
    case 'scripts': {
      const { base, sub, sup } = node;
      const scripts = [...(sub ? [argument('sub', sub)] : []), ...(sup ? [argument('sup', sup)] : [])];
      return element(`s${sub ? 'Sub' : ''}${sup ? 'Sup' : ''}`, argument('e', base), ...scripts);
    }
    case 'root': {
      const hidden = node.degree ? [] : [element('radPr', setting('degHide', '1'))];
      return element('rad', ...hidden, argument('deg', node.degree ?? []), argument('e', node.body));
    }
    case 'brackets': {
      const shape = element('dPr', setting('begChr', node.open), setting('endChr', node.close));
      return element('d', shape, argument('e', node.body));
    }
  }
}

/** One line as a displayed Word equation, the only content of its paragraph. */
export function equationLine(line: Formula): ParagraphChild {
  const properties = element('oMathParaPr', setting('jc', 'center'));
  return new Verbatim(xml('m:oMathPara', undefined, properties, argument('oMath', line)));
}
