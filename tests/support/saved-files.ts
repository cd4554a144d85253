import { readFileSync } from 'node:fs';

/** Stands for the files that users already have: it is never edited. */
export const versionOne = readFileSync(new URL('../project/fixtures/version-1.privod.json', import.meta.url), 'utf8');

/** The same for a file that carries a group's table. */
export const versionOneTable = readFileSync(
  new URL('../project/fixtures/version-1-table.privod.json', import.meta.url),
  'utf8',
);

export const versionOneWith = (change) => JSON.stringify({ ...JSON.parse(versionOne), ...change });

export function inCodePage(page, text) {
  const signs = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from([...text].map((sign) => signs.indexOf(sign)));
}

export const windows1251 = (text) => inCodePage('windows-1251', text);

const withCrlf = versionOne.replace(/\r?\n/g, '\r\n');

/** The same file under each of Notepad's encodings. */
export const notepadCopies = [
  ['UTF-8', Buffer.from(withCrlf)],
  ['UTF-8 with BOM', Buffer.from(`\ufeff${withCrlf}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${withCrlf}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${withCrlf}`, 'utf16le').swap16()],
  ['Windows-1251', windows1251(withCrlf)],
];
