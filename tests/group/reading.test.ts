import { describe, expect, it } from 'vitest';
import { excessOf } from '../../src/group/questions';
import { readTable } from '../../src/group/table/read-table';
import { inCodePage, windows1251 } from '../support/saved-files';
import { read, say } from './bench';

const expected = [
  { loadBy: 'drum', pull: 4500, speed: 1.2, drumDiameter: 300 },
  { loadBy: 'drum', pull: 5000, speed: 0.8, drumDiameter: 355 },
];
const csv = '№;F, кН;v, м/с;D, мм\r\n1;4,5;1,2;300\r\n2;5;0,8;355\r\n';

describe('one table in many forms', () => {
  it.each([
    ['Windows-1251', windows1251(csv)],
    ['the code page of DOS', inCodePage('ibm866', csv)],
    ['the code page of Excel for Mac', inCodePage('x-mac-cyrillic', csv)],
    ['bars and a rule', csv.replace('\n1', '\n---;:-:;---;---\n1').replaceAll(';', ' | ')],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${csv.replaceAll(';', '\t')}`, 'utf16le')],
    [
      'a title, empty rows and a note',
      `Задание 3, привод;;;\n;;;\n${csv.replace('\n2', '\n;;;\n2')}\nПримечание: по ГОСТ`,
    ],
    ['a declared delimiter', `sep=;\n${csv}`],
    ['a stray quotation mark', `"Привод конвейера\n${csv}`],
    ['a repeated header and a total', `${csv.replace('\n2', '\n№;F, кН;v, м/с;D, мм\n2')}Итого;9,5;;`],
    ['English with commas', 'Variant,Pull (kN),Belt speed [m/s],"Drum diameter, mm"\n1,4.5,1.2,300\n2,5,0.8,355'],
    ['units in the cells', '№;F;v;D\n1;4,5 кН;72 м/мин;0,3 м\n2;5 000 Н;0,8;355мм'],
    ['a cell that outranks its header', csv.replace(';5;', ';5000 Н;')],
    ['a Latin H in the unit', csv.replace('кН', 'кH')],
    ['units with no comma', '№;Сила в кН;v м/с;D_мм\n1;4,5;1,2;300\n2;5;0,8;355'],
    ['units on a row of their own', '№;Ft;V;Dб\n;кН;м/с;м\n1;4,5;1,2;0,3\n2;5;0,8;0,355'],
    ['apostrophes', "№;F, Н;v;D\n1;4'500;1.2;300\n2;5’000.0;0.8;355"],
    ['points before a decimal comma', '№;F, Н;v;D\n1;4.500,0;1,2;300\n2;5.000,00;0,8;355'],
    ['grouped thousands', '№;F, Н;v;D\n1;4,500.0;1.2;300\n2;5\u00a0000;0.8;355'],
    [
      'variants in columns',
      'Задание 3\nВеличина\tОбозначение\tЕд.\tВарианты\n\t\t\t1\t2\nТяговая сила ленты\tF\tкН\t4,5\t5\n' +
        'Скорость ленты\tv\tм/с\t1,2\t0,8\nДиаметр барабана\tD\tмм\t300\t355',
    ],
  ])('reads %s', (_, source) => {
    const { givens, questions, faults, variants } = read(source);
    expect({ givens, questions, faults }).toEqual({ givens: expected, questions: [], faults: [[], []] });
    expect(variants.map(({ label }) => label)).toEqual(['1', '2']);
  });

  it('takes the title from above the header', () => expect(read(`Задание 3;;\n${csv}`).group.title).toBe('Задание 3'));

  it('does not split a single column at its decimal commas', () => {
    expect(read('F, кН\n4,5\n5,2').givens.map(({ pull }) => pull)).toEqual([4500, 5200]);
  });
});

describe('what reads two ways is asked about', () => {
  it.each(['F', 'F, пуд', 'F·10³, Н'])('the unit of "%s" over 4,5', (header) => {
    expect(read(csv.replace('F, кН', header)).questions).toEqual([expect.stringContaining('выберите единицу')]);
  });

  it('shares that look like percents', () => {
    expect(read('№;Kгод\n1;80\n2;60').questions).toEqual([expect.stringContaining('выберите единицу')]);
  });

  it('a comma before three digits, unless other numbers settle it', () => {
    const source = '№;F, Н;v\n1;4,500;1.2';
    expect(read(source).questions).toEqual([expect.stringContaining('«4,500» читается двояко')]);
    expect(read(source, undefined, { meanings: { ',': 'thousands' } }).givens[0].pull).toBe(4500);
    expect(read('№;F, кН;v\n1;4,500;1,2')).toMatchObject({ questions: [], givens: [{ pull: 4500 }] });
  });

  it('two columns for one input', () =>
    expect(read('№;F, кН;F, кН;v\n1;4;5;1').targets).toEqual(['@variant', '', '', 'speed']));
});

describe('a bad cell', () => {
  it.each([
    ['четыре', 'Это не число'],
    ['', 'Нет значения'],
    ['-4', 'больше нуля'],
    ['4 мм', 'единица другой величины'],
    ['04.май', 'Здесь дата'],
  ])('"%s" spoils its own row and is named', (cell, cause) => {
    const { faults, givens } = read(csv.replace('4,5', cell));
    expect(faults).toEqual([[expect.stringMatching(`^Ячейка B2 \\(Тяговая сила Ft, Н\\).*${cause}`)], []]);
    expect(givens[1]).toEqual(expected[1]);
  });

  it('keeps its address when variants lie in columns', () => {
    expect(read('Вариант;1;2\nF, кН;4;5\nv, м/с;1;?').faults).toEqual([[], [expect.stringContaining('Ячейка C3')]]);
  });

  it('may be a number that a comma split', () => {
    expect(read('No,F (kN),v\n1,4,5,1.2\n2,5,0.8').faults).toEqual([[expect.stringContaining('больше ячеек')], []]);
  });
});

describe('refusals', () => {
  it.each([
    ['nothing', ' \n', 'нет таблицы'],
    ['a PDF file', Buffer.from('%PDF-1.7\n1 0 obj'), 'формат не читается'],
    ['a huge file', new Uint8Array(6 * 2 ** 20), 'больше 5 МБ'],
  ])('of %s', (_, source, cause) => expect(say(readTable(source).problem)).toContain(cause));

  it('of more than 1000 variants', () => {
    const { group } = read(`F, кН;v\n${'4;x\n'.repeat(1001)}`);
    expect(say(excessOf(group))).toContain('больше 1000 вариантов');
  });
});
