const SAMPLE_BYTES = 4096;
/** In UTF-16 the high byte of a Latin sign is 0, and that of a Cyrillic letter is 4. Neither occurs in 8-bit text. */
const HIGH_BYTES: ReadonlySet<number> = new Set([0, 4]);

function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isHighAt = (parity: number): boolean =>
    sample.filter((byte, index) => index % 2 === parity && HIGH_BYTES.has(byte)).length > sample.length / 4;
  if (isHighAt(1)) return 'utf-16le';
  return isHighAt(0) ? 'utf-16be' : undefined;
}

/** Windows-1251 almost never forms a valid UTF-8 sequence, while a stray byte spoils only one sign of UTF-8. */
function isMostlyValid(utf8: string): boolean {
  const spoiled = utf8.replace(/[^\ufffd]+/g, '').length;
  return 3 * spoiled <= utf8.replace(/\p{ASCII}+/gu, '').length;
}

/** Russian letters, and the signs that stand among them. In a wrong code page most turn into something else. */
const USUAL = /[А-яЁё№°·±«»“”„‘’–—…•\u00a0]/g;

/** The code pages of Windows, Excel for Mac and DOS. The first wins a tie. */
function decodeCodePage(bytes: Uint8Array): string {
  const sample = bytes.filter((byte) => byte > 0x7f).subarray(0, SAMPLE_BYTES);
  const pages = ['windows-1251', 'x-mac-cyrillic', 'ibm866'];
  const scores = pages.map((page) => new TextDecoder(page).decode(sample).match(USUAL)?.length ?? 0);
  return new TextDecoder(pages[scores.indexOf(Math.max(...scores))]).decode(bytes);
}

/** Reads a text file as editors and spreadsheets save it: UTF-8 or UTF-16, marked or not, or a Cyrillic code page. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  const text = new TextDecoder(wide ?? 'utf-8').decode(bytes);
  const isMarkedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return wide || isMarkedUtf8 || isMostlyValid(text) ? text : decodeCodePage(bytes);
}
