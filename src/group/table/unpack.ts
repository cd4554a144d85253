import { strFromU8, strToU8, unzipSync } from 'fflate';
import { say } from '../../core/sheet/message';
import { decodeText } from '../../text/decode';
import { limits } from '../limits';
import { Refusal } from './grid';

/** The parts of an .xlsx or .ods file, by path. */
export type Parts = Readonly<Record<string, Uint8Array>>;

/** The library makes a cell of every place that a link covers, which may be a whole sheet. */
const LINK = /<(\w+:)?hyperlink\s[^<>]*>/g;

export function refuseUnpacked(size: number): void {
  if (size <= limits.unpackedMegabytes * 2 ** 20) return;
  throw new Refusal(say('class:refusals.tooLargeUnpacked', { most: limits.unpackedMegabytes }));
}

export function textOfPart(parts: Parts, path: string): string {
  return strFromU8(parts[path] ?? new Uint8Array());
}

/** The library unpacks without a limit. Here pictures stay packed, and no part grows past the size that it declares. */
export function unpack(bytes: Uint8Array): Parts {
  let total = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (!/\.(xml|rels|vml)$/i.test(name)) return false;
      refuseUnpacked((total += Math.max(size, originalSize)));
      return true;
    },
  });
  return Object.fromEntries(
    Object.entries(parts).map(([path, part]) => [path, strToU8(decodeText(part).replace(LINK, ''))]),
  );
}
