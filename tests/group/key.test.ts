import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readDesk, writeDesk } from '../../src/group/format';
import { generate, groupOfHarvest } from '../../src/group/generate';
import { chosenResults, jobOf, resultsOf } from '../../src/group/key/results';
import { bookOf, remarksOf, stateOf } from '../../src/group/key/rows';
import { solveVariant } from '../../src/group/key/solve';
import { axisOf, firstRanges } from '../../src/group/ranges';
import { readTable } from '../../src/group/table/read-table';
import { writeXlsx } from '../../src/group/table/write-xlsx';
import { usedInputs, variantsOf } from '../../src/group/variants';
import { calculators } from '../../src/core/registry';
import { english, russian } from '../support/strict-wording';
import { baseFor, driveBase, read, say } from './bench';

function keyOf(source, base, ids) {
  const { group, variants } = read(source, base);
  const results = chosenResults(resultsOf(base, variants), ids);
  const solve = (variant) =>
    solveVariant(
      jobOf(
        base,
        variant,
        results.map(({ id }) => id),
      ),
    );
  const rows = variants.map((variant) => ({ variant, outcome: variant.faults.length ? undefined : solve(variant) }));
  return { title: '=A1', inputs: usedInputs(base, group), results, rows, shared: [] };
}

describe('the key', () => {
  const table = '№;ФИО;F, кН;v, м/с;D, мм\n007;=1+1;4;1,6;300\n2;<Ли> & _x0041_;900;1,6;300\n3;@А;x;1;300';
  const key = keyOf(table, driveBase, ['Pout', 'nOut']);

  it('solves each variant and flags the rest', () => {
    expect(key.rows.map(stateOf)).toEqual(['pass', 'unsolved', 'faulty']);
    // 4000 · 1.6 / 1000 and 60000 · 1.6 / (π · 300)
    expect(key.rows[0].outcome.values).toEqual([6.4, expect.closeTo(101.859, 3)]);
    expect(remarksOf(key.rows[1], russian.wording)[0]).toMatch(/^Двигатель и кинематика\. /);
  });

  it('shows the headline values by default', () => {
    const ids = keyOf(table, driveBase).results.map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(['Tout', 'helical1.aw', 'helical2.m']));
  });

  it('says which check fails, in either language, and keeps no step', () => {
    const [row] = keyOf('№;T2, Н·м\n1;2000', baseFor('worm-gear', {}, { aw: 160, m: 8, q: 8, z1: 1, z2: 32 })).rows;
    expect(stateOf(row)).toBe('fail');
    expect(remarksOf(row, russian.wording).join()).toMatch(/не выполнено: [\d,]+\sМПа > [\d,]+\sМПа/);
    expect(remarksOf(row, english.wording).join()).toMatch(/fails: [\d.]+\sMPa > /);
    expect(JSON.stringify(row.outcome)).not.toContain('basis');
  });

  it('exports numbers as numbers and users’ text as text', async () => {
    const bytes = new Uint8Array(await (await writeXlsx(bookOf(key, russian.wording))).arrayBuffer());
    const [title, , first, second] = readTable(bytes).sheets[0].cells;
    expect(title[0]).toBe('=A1');
    expect(first).toEqual(['007', '=1+1', 'Решён', 4000, 1.6, 300, 6.4, 101.9, '']);
    expect(second.slice(1, 3)).toEqual(['<Ли> & _x0041_', 'Нет решения']);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  });
});

describe('generation', () => {
  const base = baseFor('worm-gear');
  const axis = (id, from, to, step) => axisOf(base, { id, from, to, step, options: [] });
  const solve = async (job) => solveVariant(job);
  const order = { axes: [axis('T2', '300', '900', '100'), axis('n2', '30', '40', '2,5')], count: 12, seed: 5 };

  it('gives distinct solvable variants on the grid, the same for one seed', async () => {
    const harvest = await generate(base, order, solve);
    expect(new Set(harvest.rows.map(String)).size).toBe(12);
    expect(
      harvest.rows.filter(([T2, n2]) => T2 % 100 || n2 % 2.5 || T2 < 300 || T2 > 900 || n2 < 30 || n2 > 40),
    ).toEqual([]);
    const variants = variantsOf(base, groupOfHarvest(base, order, harvest));
    expect(variants.map((one) => solveVariant(jobOf(base, one, [])).verdict)).toEqual(Array(12).fill('pass'));
    expect((await generate(base, order, solve)).rows).toEqual(harvest.rows);
    expect((await generate(base, { ...order, seed: 6 }, solve)).rows).not.toEqual(harvest.rows);
  });

  it('says so when the ranges hold too few', async () => {
    const { rows, shortfall } = await generate(base, { ...order, axes: [axis('T2', '500', '700', '100')] }, solve);
    expect(rows.flat().sort()).toEqual([500, 600, 700]);
    expect(say(shortfall)).toContain('Найдено 3 из 12: проверены все сочетания');
  });

  it('gives up on ranges with no solution, and names a cause', async () => {
    const { shortfall } = await generate(base, { axes: [axis('T2', '1e8', '2e8', '1000')], count: 1, seed: 1 }, solve);
    expect(say(shortfall)).toMatch(/Найдено 0 из 1: проверено сочетаний — 110.*Одна из причин/);
  });

  it('refuses a faulty range', () => {
    expect(say(axis('T2', '900', '300', '100'))).toContain('меньше его начала');
    expect(say(axis('T2', '300', '900', '0'))).toContain('Шаг');
  });

  it('offers sound first ranges in every calculator', () => {
    const faulty = calculators.flatMap(({ id }) => {
      const own = baseFor(id);
      return firstRanges(own)
        .filter((range) => !(axisOf(own, range).size > 1))
        .map((range) => [id, range]);
    });
    expect(faulty).toEqual([]);
  });
});

describe('the stored table', () => {
  const desk = { group: read('№;F\n1;4').group };

  it('comes back as it was', () => expect(readDesk(structuredClone(writeDesk(desk)))).toEqual({ desk }));

  it('is not misread when it is newer or damaged', () => {
    expect(say(readDesk({ ...writeDesk(desk), version: 2 }).problem)).toContain('более новой версией');
    expect(say(readDesk({ version: 1, group: { sheets: 5 } }).problem)).toContain('повреждена');
  });
});
