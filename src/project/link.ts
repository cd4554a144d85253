import { strToU8, Unzlib, zlibSync } from 'fflate';
import { say } from '../core/sheet/message';
import { readProject, writeProject, type Project, type ProjectReading } from './format';
import { LARGEST_PROJECT_BYTES, tooLarge } from './limits';

/** Deflate swells up to a thousandfold. Fed in slices, a bomb is stopped within a megabyte of the limit. */
const SLICE_BYTES = 1024;
const ADLER_MODULUS = 65521;

/** The whole project as the part of a link that follows `#/link/`. */
export function packProject(project: Project): string {
  const bytes = zlibSync(strToU8(writeProject(project)));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function bytesOf(packed: string): Uint8Array {
  // Mail wraps long lines, and a chat may take the sentence's full stop or bracket into the link.
  const base64 = packed
    .replace(/[^\w-]/g, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  return Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0));
}

/** The checksum that ends a zlib stream. fflate does not check it, and one wrong letter could give other numbers. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 2 ** 16 + low;
}

/** Gives nothing for a text over the limit, and throws for a damaged one. */
function inflate(bytes: Uint8Array): string | undefined {
  const room = new Uint8Array(LARGEST_PROJECT_BYTES);
  let size = 0;
  const stream = new Unzlib((part) => {
    if (size + part.length <= room.length) room.set(part, size);
    size += part.length;
  });
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    stream.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
    if (size > room.length) return undefined;
  }
  const text = room.subarray(0, size);
  if (adler32(text) !== new DataView(bytes.buffer).getUint32(bytes.length - 4)) throw new Error('Wrong checksum');
  return new TextDecoder().decode(text);
}

export function unpackProject(packed: string): ProjectReading {
  try {
    const text = packed.length > LARGEST_PROJECT_BYTES ? undefined : inflate(bytesOf(packed));
    return text === undefined ? { problem: tooLarge(LARGEST_PROJECT_BYTES) } : readProject(text);
  } catch {
    return { problem: say('app:load.brokenLink') };
  }
}
