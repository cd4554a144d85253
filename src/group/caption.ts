import type { Unit } from '../core/sheet/units';
import type { HasKey } from '../text/field-label';
import { plainText } from '../text/markup';
import type { Wording } from '../text/wording';

export interface Voice {
  readonly wording: Wording;
  readonly has: HasKey;
}

/** What heads the column of an input or a result, in the reader's language. */
export interface Caption {
  readonly id: string;
  /** The page that it belongs to, where a calculation has several. */
  readonly place: string;
  readonly name: string;
  readonly symbol: string;
  readonly unit: Unit;
}

/** "Тяговая сила Ft, Н" */
export function captionText({ name, symbol, unit }: Caption, wording: Wording): string {
  return plainText(symbol ? `${name} $${symbol}$` : name) + (unit && `, ${wording.unit(unit)}`);
}

export function placedCaptionText(caption: Caption, wording: Wording): string {
  return (caption.place && `${plainText(caption.place)}: `) + captionText(caption, wording);
}

/** Neighbours that share a page. */
export function byPlace<Item extends Caption>(captions: readonly Item[]): { place: string; items: Item[] }[] {
  const runs: { place: string; items: Item[] }[] = [];
  for (const caption of captions) {
    const last = runs.at(-1);
    if (last?.place === caption.place) last.items.push(caption);
    else runs.push({ place: caption.place, items: [caption] });
  }
  return runs;
}
