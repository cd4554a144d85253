import { expect, it } from 'vitest';
import { decodeText } from '../../src/text/decode';
import { inCodePage } from '../support/saved-files';

const text = 'Вариант;σ, МПа\r\n1;4,5';
const wide = (source) => Buffer.from(source, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(text)],
  ['marked UTF-8', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', wide(text)],
  ['marked UTF-16LE', wide(`\ufeff${text}`)],
  ['UTF-16BE', wide(text).swap16()],
  ['marked UTF-16BE', wide(`\ufeff${text}`).swap16()],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(text));

it('reads unmarked UTF-16 that has no Latin sign', () => expect(decodeText(wide('Привод'))).toBe('Привод'));

it('reads Windows-1251', () => expect(decodeText(Uint8Array.of(0xb9, 0x3b, 0xea, 0xcd, 0xb8))).toBe('№;кНё'));

it.each(['windows-1251', 'ibm866', 'x-mac-cyrillic'])('tells %s from the other code pages', (page) => {
  for (const sample of ['F, кН', '№;ФИО\n1;Ёлкина Юлия', 'Вариант;Срок службы, ч', 'Угол, °;T, Н']) {
    expect(decodeText(inCodePage(page, sample))).toBe(sample);
  }
});

it('reads an empty file', () => expect(decodeText(new Uint8Array())).toBe(''));

it('keeps UTF-8 that has one stray byte', () => {
  expect(decodeText(Buffer.concat([Buffer.from(text), Buffer.of(0xff)]))).toBe(`${text}\ufffd`);
});
