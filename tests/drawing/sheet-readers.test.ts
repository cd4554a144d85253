import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { drive } from '../../src/core/drive/calculator';
import { circle } from '../../src/drawing/shapes';
import { sheetToDxf } from '../../src/drawing/sheet/dxf/document';
import { letter } from '../../src/drawing/sheet/font';
import { A4 } from '../../src/drawing/sheet/formats';
import { SheetsPdf } from '../../src/drawing/sheet/pdf';
import { sheetToSvg } from '../../src/drawing/sheet/svg';
import { hasLetter, letterOf } from '../../src/drawing/sheet/typeface';
import { needPoppler, pageSizesOf, pictureOf, poppler } from '../support/paper';
import { needReader, runs } from '../support/readers';
import { cadDimensionsOf, cornersOf, flat, sheetsOf, textsOf } from './sheet-faults';

const RUSSIAN = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя';
const signatures = { author: 'Щёголева-Йылмаз', organisation: 'МГТУ, группа РК6-51Б' };
const { sheet } = sheetsOf(drive.presets.find(({ id }) => id === 'worm-chain').given, { signatures });
/** A reduced view, two enlarged ones, an angle, and the table of the mesh. */
const worm = sheet('shaft1');
const measures = worm.marks.filter(({ kind }) => kind === 'measure');

const inLibrsvg = (drawn) => execFileSync('rsvg-convert', ['--format=pdf'], { input: sheetToSvg(drawn) });
const needLibrsvg = (skip) => needReader(runs('rsvg-convert', '--version'), 'librsvg2-bin', skip);

function pdfOf(...sheets) {
  const file = new SheetsPdf('Привод (1)');
  for (const one of sheets) file.add('Лист', one);
  return Buffer.from(file.bytes());
}

function inLibreCad(dxf) {
  const folder = mkdtempSync(join(tmpdir(), 'privod-librecad-'));
  try {
    writeFileSync(join(folder, 'sheet.dxf'), dxf);
    const env = { PATH: process.env.PATH, HOME: folder, XDG_RUNTIME_DIR: folder, QT_QPA_PLATFORM: 'offscreen' };
    execFileSync('librecad', ['dxf2pdf', '--monochrome', 'sheet.dxf'], { cwd: folder, env, stdio: 'ignore' });
    return readFileSync(join(folder, 'sheet.pdf'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** With room for tails, accents and scripts. */
function isOn({ at, width, height, angle }, [x, y]) {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [along, up] = [(x - at[0]) * cos + (y - at[1]) * sin, (y - at[1]) * cos - (x - at[0]) * sin];
  return along > -0.6 && along < width + 0.6 && up > -0.5 * height && up < 1.45 * height;
}

const middleOf = (label) => [0, 1].map((axis) => (cornersOf(label)[0][axis] + cornersOf(label)[2][axis]) / 2);

describe('the lettering', () => {
  it('has every sign of the drawings’ texts, and the letters of names from the neighbouring countries', () => {
    const texts = ['ru', 'en'].map((language) => readFileSync(`locales/${language}/drawing.json`, 'utf8'));
    const letters = `${RUSSIAN}іїєґўәғқңөұүһҗҳҷӣӯabcdefghijklmnopqrstuvwxyzçłñöşž`;
    expect([...new Set(texts.join('') + letters + letters.toUpperCase())].filter((sign) => !hasLetter(sign))).toEqual(
      [],
    );
    expect(hasLetter('漢')).toBe(false);
  });

  it('gives each figure and each Russian letter a shape of its own', () => {
    const signs = [...`0123456789${RUSSIAN}${RUSSIAN.toUpperCase()}漢`];
    expect(new Set(signs.map((sign) => String(letterOf(sign).strokes))).size).toBe(signs.length);
  });
});

describe('outside readers', { timeout: 120_000 }, () => {
  beforeEach(({ skip }) => needPoppler(skip));

  it('librsvg keeps every text of an SVG within its room', ({ skip }) => {
    needLibrsvg(skip);
    const labels = flat([...worm.form, ...worm.marks]).filter(({ kind }) => kind === 'text');
    const picture = pictureOf(inLibrsvg({ ...worm, form: [], marks: labels }));
    expect(picture.ink().find((point) => !labels.some((label) => isOn(label, point)))).toBeUndefined();
    expect(labels.filter((label) => !picture.hasInkNear(middleOf(label), label.height))).toEqual([]);
  });

  it('Poppler finds each sheet of the PDF at its format, in lines alone, and like its SVG', ({ skip }) => {
    needLibrsvg(skip);
    // Where hatching or a circle's dashes start is up to the reader. Hatching is tested apart.
    const plain = (mark) => ({
      ...mark,
      ...(mark.fill?.endsWith('hatch') && { fill: 'paper' }),
      ...(mark.kind === 'circle' && mark.stroke === 'axis' && { stroke: 'thin' }),
    });
    const sheets = ['shaft1', 'scheme', 'parts-list-1', 'layout']
      .map(sheet)
      .map((one) => ({ ...one, marks: one.marks.map(plain) }));
    const pdf = pdfOf(...sheets);
    expect(pageSizesOf(pdf)).toEqual(sheets.map(({ format }) => [format.width, format.height]));
    expect(String(poppler(pdf, 'pdfinfo'))).toContain('Привод (1)');
    // Each list has only its heading.
    for (const list of [poppler(pdf, 'pdffonts'), poppler(pdf, 'pdfimages', '-list')])
      expect(String(list).trim().split('\n')).toHaveLength(2);
    for (const page of [1, 4]) {
      const [own, svg] = [pictureOf(pdf, { page }), pictureOf(inLibrsvg(sheets[page - 1]))];
      expect(own.ink().find((point) => !svg.hasInkNear(point))).toBeUndefined();
      expect(svg.ink().find((point) => !own.hasInkNear(point))).toBeUndefined();
    }
  });

  it.each([
    ['hatch', 1],
    ['back-hatch', -1],
  ])('Poppler finds a %s of the PDF within its area, at 45° and 2.5 mm apart', (fill, slope) => {
    const pdf = pdfOf({ format: A4, form: [], marks: [circle([100, 100], 21.25, { fill, stroke: 'none' })] });
    const ink = pictureOf(pdf).ink(200);
    const lines = ink.map(([x, y]) => (y - slope * x) / Math.SQRT2 / 2.5);
    expect(ink.find(([x, y]) => Math.hypot(x - 100, y - 100) > 21.75)).toBeUndefined();
    expect(lines.find((line) => Math.abs(line - Math.round(line)) > 0.2)).toBeUndefined();
    expect(new Set(lines.map(Math.round)).size).toBe(42.5 / 2.5);
  });

  describe('LibreCAD', () => {
    beforeEach(({ skip }) => needReader(spawnSync('which', ['librecad']).status === 0, 'librecad', skip));

    it('shows the same sizes as when each is typed in', () => {
      expect(new Set(measures.map(({ scale }) => scale)).size).toBeGreaterThan(1);
      const dxf = sheetToDxf(worm);
      const numbers = cadDimensionsOf(worm).map(({ marks }) => /[\d,]+/.exec(textsOf(marks)[0])[0]);
      const [before, ...dimensions] = dxf.split('\r\nDIMENSION\r\n');
      const typed = [before, ...dimensions.map((tags, index) => tags.replace('<>', numbers[index]))];
      expect(dxf).toContain('<>');
      const [shown, wanted] = [dxf, typed.join('\r\nDIMENSION\r\n')].map((one) => pictureOf(inLibreCad(one)));
      const labels = flat(measures).filter(({ kind }) => kind === 'text');
      expect(labels.filter((label) => !shown.hasInkNear(middleOf(label), 2))).toEqual([]);
      expect(String(shown.ink()) === String(wanted.ink())).toBe(true);
    });

    it('draws dimensions and their figures where the sheet has them', () => {
      expect(measures.some(({ centre }) => centre)).toBe(true);
      const dimensions = { ...worm, form: [], marks: measures };
      const pdf = inLibreCad(sheetToDxf(dimensions));
      expect(pageSizesOf(pdf)).toEqual([[worm.format.width, worm.format.height]]);
      const [shown, wanted] = [pdf, pdfOf(dimensions)].map((one) => pictureOf(one));
      expect(wanted.ink(200).find((point) => !shown.hasInkNear(point, 2.5))).toBeUndefined();
      expect(shown.ink(200).find((point) => !wanted.hasInkNear(point, 2.5))).toBeUndefined();
    });

    it('has a letter for Cyrillic and for every sign', () => {
      const signs = [...`${RUSSIAN}${RUSSIAN.toUpperCase()}⌀°±×·№–—−′″βγδΣ`];
      const labelsOf = (all) =>
        all.map((sign, index) =>
          letter([20 + 15 * (index % 10), 20 + 15 * Math.floor(index / 10)], sign, { height: 7 }),
        );
      const [shown, missing] = [signs, signs.map(() => '漢')].map((all) => {
        const ink = pictureOf(inLibreCad(sheetToDxf({ format: A4, form: [], marks: labelsOf(all) }))).ink(224);
        return labelsOf(signs).map((label) => String(ink.filter((point) => isOn({ ...label, width: 10 }, point))));
      });
      expect(signs.filter((_, index) => !shown[index] || shown[index] === missing[index])).toEqual([]);
    });
  });
});
