const CYRILLIC = 'АВЕКМНОРСТХаеорсух';
const LATIN = 'ABEKMHOPCTXaeopcyx';
const STEM_LENGTH = 5;
const FILLER = /^(for|the|and|для|при|или|под|над)$/;

function swapped(text: string, from: string, to: string): string {
  return [...text].map((sign) => to[from.indexOf(sign)] ?? sign).join('');
}

/** "кH" is often typed with a Latin H. */
export function inCyrillic(text: string): string {
  return swapped(text, LATIN, CYRILLIC);
}

/** One spelling for "Р_вых", "Pвых" and "P вых". Case is kept: T is a torque and t a time. */
export function symbolKey(text: string): string {
  return swapped(text.normalize('NFKC').replace(/[\s_{}$]|\.$/g, ''), CYRILLIC, LATIN);
}

export function looseKey(text: string): string {
  return symbolKey(text.toUpperCase().replaceAll('Ё', 'Е'));
}

/** The beginnings of the words, which Russian endings leave alone, and the numbers that stand by themselves. */
export function stemsOf(text: string): Set<string> {
  const words = text
    .toLowerCase()
    .replaceAll('ё', 'е')
    .split(/[^\p{L}\d]+/u);
  const kept = words.filter((word) => /^(\p{L}{3,}|\d+)$/u.test(word) && !FILLER.test(word));
  return new Set(kept.map((word) => word.replace(/^(.{3,}?)[аеиоуыяюй]+$/, '$1').slice(0, STEM_LENGTH)));
}
