import { readFileSync } from 'node:fs';
import { CFB } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readDesk, writeDesk } from '../../src/group/format';
import { withCell } from '../../src/group/group';
import { readTable } from '../../src/group/table/read-table';
import { variantsOf } from '../../src/group/variants';
import { driveBase, merged, read, say, workbook } from './bench';

const fixture = (ending) => readFileSync(new URL(`fixtures/group.${ending}`, import.meta.url));

function changed(bytes, path, change) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
}

const ownOf = (variants) => variants.map(({ label, own }) => [label, ...own.values()]);
const SHEET = 'xl/worksheets/sheet1.xml';
const table = [
  ['№', 'F, кН', 'v, м/с'],
  [1, 4, 1.2],
  [2, 5, 0.8],
];
const tableRead = [
  ['1', 4000, 1.2],
  ['2', 5000, 0.8],
];

// One workbook, saved by LibreOffice with its third sheet open and its second hidden. On the third, row 4 and column E
// are hidden, F3:F6 is merged, C3 is =9/2, D5 is TRUE, C6 is a date, D6 is =1/0, and A6000 holds a space.
describe.each(['xlsx', 'xls', 'ods'])('an .%s file', (ending) => {
  const { group, variants, faults } = read(fixture(ending));

  it('opens at the sheet that was open, and has no hidden sheet', () => {
    expect(group.sheets.map(({ name }) => name)).toEqual(['Прошлый год', 'Этот год']);
    expect([group.sheet, group.title]).toEqual([1, 'Группа МТ-31']);
  });

  it('leaves hidden lines out and names them', () => {
    expect(variants.map(({ student }) => student)).toEqual(['=1+1', 'В', 'Г']);
    expect(group.sheets[1].hidden).toEqual({ rows: [3], columns: [4] });
    expect(group.sheets[1].cells.map((row) => row[4]).join('')).toBe('');
  });

  it('gives formulas, merged values, leading zeros, and percents but not a mere sign', () => {
    expect(ownOf(variants)).toEqual([
      ['007', 4500, 1.2, 'I', 0.8],
      ['9', 6000, 'I', 0.075],
      ['10', 'I', 0.5],
    ]);
  });

  it('flags TRUE, a date and an error', () => {
    const like = (pattern) => expect.stringMatching(pattern);
    expect(faults).toEqual([[], [like(/D5.*не число/)], [like(/C6.*Здесь дата/), like(/D6.*не число/)]]);
  });

  it('is stored whole', () => expect(readDesk(writeDesk({ group })).desk).toEqual({ group }));
});

describe('merged cells', () => {
  it('reach variants in columns, but a heading over them is no value', () => {
    const rows = [
      ['Задание 3'],
      ['Величина', 'Варианты'],
      ['', 1, 2, 3],
      ['F, кН', 4, 5],
      ['Режим нагружения', 'тяжёлый'],
    ];
    const { variants } = read(workbook([rows], merged('A1:D1', 'A2:A3', 'B2:D2', 'C4:D4', 'B5:D5')));
    expect(ownOf(variants)).toEqual([
      ['1', 4000, 'I'],
      ['2', 5000, 'I'],
      ['3', 5000, 'I'],
    ]);
  });

  it('make no variants of a note, or of the second row of a tall variant', () => {
    const rows = [table[0], table[1], [], table[2], ['Примечание: по ГОСТ']];
    expect(ownOf(read(workbook([rows], merged('A2:A3', 'B2:B3', 'C2:C3', 'A5:C6'))).variants)).toEqual(tableRead);
  });

  it('keep a value that starts in a hidden row', () => {
    const rows = [table[0], [0, 9, 1.2], [1, 4], table[2]];
    const extra = { ...merged('C2:C3'), '!rows': [undefined, { hidden: true }] };
    expect(ownOf(read(workbook([rows], extra)).variants)).toEqual(tableRead);
  });

  it('are mended together', () => {
    const { group } = read(workbook([[table[0], [1, 4, 'быстро'], [2, 5]]], merged('C2:C3')));
    expect(variantsOf(driveBase, withCell(group, 1, 2, '2')).map(({ given }) => given.speed)).toEqual([2, 2]);
  });
});

describe('a workbook', () => {
  it('passes over an open sheet that only lists the students', () => {
    const list = [
      ['№', 'ФИО'],
      [1, 'А'],
    ];
    expect(ownOf(read(workbook([list, table])).variants)).toEqual(tableRead);
  });

  it('keeps the numbers of variants that have no heading when one is hidden', () => {
    const rows = [['', 'F, кН', 'v, м/с'], table[1], table[2], [3, 6, 1]];
    const { variants } = read(workbook([rows], { '!rows': [undefined, undefined, { hidden: true }] }));
    expect(variants.map(({ label }) => label)).toEqual(['1', '3']);
  });

  it('gives rich text, and no zero for a formula that was never calculated', () => {
    const bytes = changed(workbook([table]), SHEET, (xml) =>
      xml
        .replace(/<c r="B1".*?<\/c>/, '<c r="B1" t="inlineStr"><is><r><t>F</t></r><r><t>, кН</t></r></is></c>')
        .replace('<v>4</v>', '<f>2+2</f><v></v>'),
    );
    expect(readTable(bytes).sheets[0].cells.map((row) => row[1])).toEqual(['F, кН', '', 5]);
  });

  it('is read though a link covers its whole sheet', () => {
    const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    const bytes = changed(workbook([table]), SHEET, (xml) => xml.replace('</sheetData>', `$&${link}`));
    expect(ownOf(read(bytes).variants)).toEqual(tableRead);
  });
});

describe('a workbook is refused', () => {
  const inOds = (row) => changed(fixture('ods'), 'content.xml', (xml) => xml.replace('</table:table>', `${row}$&`));
  const odsRow = (repeats, text) =>
    `<table:table-row table:number-rows-repeated="${repeats}">` +
    `<table:table-cell table:number-columns-repeated="${repeats}"><text:p>${text}</text:p></table:table-cell></table:table-row>`;
  const padded = () => changed(workbook([table]), SHEET, (xml) => xml.padEnd(41 * 2 ** 20));
  const encrypted = () => {
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, 'EncryptedPackage', [1, 2, 3]);
    return Uint8Array.from(CFB.write(container, { type: 'array' }));
  };

  it.each([
    ['with a password', encrypted, 'без пароля'],
    ['when it is another archive', () => zipSync({ 'word/document.xml': strToU8('<a/>') }), 'формат не читается'],
    ['when it is cut', () => workbook([table]).slice(0, 200), 'повреждён'],
    ['when it is an .xls and cut', () => fixture('xls').subarray(0, 600), 'повреждён'],
    [
      'with a sheet lost',
      () => zipSync(unzipSync(workbook([table, table]), { filter: ({ name }) => name !== SHEET })),
      'повреждён',
    ],
    [
      'with a far cell',
      () => changed(workbook([table]), SHEET, (xml) => xml.replace('"C3"', '"C900000"')),
      'больше 5000 строк',
    ],
    ['when it unpacks past the limit', padded, 'больше 40 МБ'],
    ['when one tag repeats a cell without end', () => inOds(odsRow(1e6, 'a')), 'больше 5000 строк'],
    [
      'when one tag repeats a space without end',
      () => inOds(odsRow(1, '<text:s text:c="500000000"/>')),
      'больше 40 МБ',
    ],
    ['when its cells repeat one long text', () => inOds(odsRow(400, 'a'.repeat(1000))), 'больше 40 МБ'],
  ])('%s', (_, make, cause) => expect(say(readTable(make()).problem)).toContain(cause));

  it('or cut at the size it declares, when that is a lie', () => {
    const bytes = Buffer.from(changed(workbook([table]), SHEET, (xml) => xml.padStart(2 ** 20)));
    // The unpacked size stands 22 bytes before the name in the archive's directory.
    bytes.writeUInt32LE(100, bytes.lastIndexOf(SHEET) - 22);
    expect(say(readTable(bytes).problem)).toContain('нет таблицы');
  });
});
