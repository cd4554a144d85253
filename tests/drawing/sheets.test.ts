import { describe, expect, it } from 'vitest';
import { drive } from '../../src/core/drive/calculator';
import { driveParts } from '../../src/core/drive/parts';
import { box, dimension } from '../../src/drawing/shapes';
import { composeSheet } from '../../src/drawing/sheet/compose';
import { sheetToSvg } from '../../src/drawing/sheet/svg';
import { signaturesOf } from '../../src/pages/drawings/signatures';
import { ordinaryAssignments, withAndWithoutBook } from '../core/drive/assignments';
import { byDepth } from '../support/depth';
import { run } from '../support/run';
import { english, russian } from '../support/strict-wording';
import { faultsOf, overlappingLabels, sheetsOf, strayMarks, textsOf, wrongDimensions } from './sheet-faults';

const SWEEP = Number(process.env.SHEET_SWEEP ?? byDepth(4, 16));
const plate = (width, height, more = []) => ({
  id: 'plate',
  title: 'Плита',
  code: '01',
  largestFormat: 'A2',
  views: [{ shapes: [box(0, 0, width, height), ...more] }],
});
const compose = (drawing, signatures) => composeSheet(drawing, russian.wording, signatures);

describe('a sheet', () => {
  it.each([
    [40, 30, 'A3', 5],
    [150, 100, 'A4', 1],
    [350, 100, 'A3', 1],
    [500, 100, 'A2', 1],
    [700, 100, 'A3', 1 / 2],
    [2600, 100, 'A2', 1 / 5],
  ])('takes a plate of %d × %d on %s at %d', (width, height, format, scale) => {
    const sheet = compose(plate(width, height));
    expect([sheet.format.name, sheet.scale]).toEqual([format, scale]);
  });

  it('keeps the labels of a crowded chain apart', () => {
    const chain = [0, 4.25, 8.5].map((x) => dimension([x, 100], [x + 4.25, 100], { size: 4.25 }, 25));
    expect(overlappingLabels(compose(plate(350, 100, chain)))).toEqual([]);
  });

  it('keeps long and marked-up names inside their cells', () => {
    const sheet = compose(plate(150, 100), {
      author: '<b>&'.repeat(15),
      organisation: 'Ж'.repeat(200),
      code: 'Ш'.repeat(50),
    });
    expect(overlappingLabels(sheet)).toEqual([]);
    expect(sheetToSvg(sheet)).not.toContain('<b>');
  });

  it('takes its names from the title page of the note', () => {
    const note = {
      designation: 'ДМ 10.00.00.00 ПЗ',
      student: 'Иванова Анна',
      teacher: 'доц. П. П. Петров',
      group: 'М-31',
    };
    expect(signaturesOf(note)).toEqual({ code: 'ДМ 10', author: 'Иванова', checker: 'Петров', organisation: 'М-31' });
  });

  it('is faulted by these tests for a wrong size, a collision and a stray mark', () => {
    const sheet = compose(plate(150, 100, [dimension([0, 100], [150, 100], { size: 151 }, 25)]));
    expect(wrongDimensions(sheet)).toHaveLength(1);
    expect(overlappingLabels({ ...sheet, marks: [...sheet.marks, ...sheet.marks] })).toHaveLength(1);
    expect(strayMarks({ ...sheet, marks: [box(30, 30, 40, 40)] })).toHaveLength(1);
  });
});

describe('the sheets of a drive', () => {
  it.each(withAndWithoutBook(ordinaryAssignments(SWEEP)).map((given) => [given.scheme.join(), given]))(
    'show true sizes, with no label on another and nothing outside the frame: %s',
    (_, given) => expect(faultsOf(sheetsOf(given))).toEqual([]),
  );

  it('are whole in English too', () => {
    const sheets = sheetsOf(drive.presets[1].given, { wording: english.wording });
    const drawn = sheets.entries.map((entry) => entry.draw());
    expect(drawn.flatMap(overlappingLabels)).toEqual([]);
    expect(
      drawn.flatMap(({ form, marks }) => textsOf([...form, ...marks])).filter((text) => /[а-я]/.test(text)),
    ).toEqual([]);
  });

  it('list each drawn part under the designation and format of its sheet', () => {
    const { entries, sheet } = sheetsOf(drive.presets[2].given);
    const listed = textsOf(sheet('parts-list-1').marks);
    for (const id of ['layout', 'shaft1', 'shaft2', 'helical1-wheel']) {
      expect(listed.slice(0, listed.indexOf(sheet(id).designation) + 1).slice(-3)).toContain(sheet(id).format.name);
    }
    const designations = entries.filter(({ id }) => !id.startsWith('parts-list')).map(({ designation }) => designation);
    expect(new Set(designations).size).toBe(designations.length);
  });

  it('have no layout without a reducer', () => {
    const sheets = sheetsOf({ scheme: ['v-belt', 'chain'], power: 3, rpm: 120 });
    expect(sheets.entries.map(({ id }) => id)).toEqual(['scheme', 'shaft1', 'shaft2']);
    expect(faultsOf(sheets)).toEqual([]);
  });

  it('do not exist while a step is not computed', () => {
    expect(driveParts(run('drive', { ...drive.presets[0].given, pull: 4e5 }).calculation)).toBeUndefined();
  });
});
