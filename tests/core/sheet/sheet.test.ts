import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dependantsOf } from '../../../src/core/sheet/graph';
import { lineOf } from '../../../src/core/sheet/notation';
import { Sheet } from '../../../src/core/sheet/sheet';
import { curve, grid, series } from '../../../src/core/sheet/table';
import { evaluate, term } from '../../../src/core/sheet/term';
import { formatNumber } from '../../../src/text/format-number';
import { printed } from '../../support/audit';
import { readMathml } from '../../support/read-mathml';
import { SEED } from '../../support/run';

function blank(pins = {}) {
  const ledger = { entries: [], pins: new Map(Object.entries(pins)), language: 'ru' };
  return new Sheet(ledger, { page: 'main', namespace: 'worm', prefix: '', suffix: '', depth: 0 });
}

const SIGNED = { signed: true };
const info = { id: 'test', status: 'recalled' };
const numbersOf = (step) => printed(lineOf(step).numbers).replace(/<[^>]+>/g, '');

describe('printed lines', () => {
  const sheet = blank();
  const [a, b, c] = [2, -3, 5].map((value) => sheet.given('x', '', value, SIGNED));
  const formula = sheet.formula('x', '', SIGNED);

  it('bracket by precedence, and never let two signs meet', () => {
    expect(numbersOf(formula`${a} - (${c} - ${a})`)).toBe('2−(5−2)');
    expect(numbersOf(formula`${a} + (${c} * ${a})`)).toBe('2+5·2');
    expect(numbersOf(formula`${b} * ${a} - ${b} * ${c}`)).toBe('−3·2−(−3·5)');
    expect(numbersOf(formula`${a} * ${b} + ${b}^2`)).toBe('2·(−3)+(−3)2');
    expect(numbersOf(formula`${c} * ${term`${a} + 1`}`)).toBe('5·(2+1)');
  });

  it('show more digits where a difference cancels', () => {
    const [x, y] = [1000.123456, 1000.1].map((value) => sheet.given('x', '', value));
    expect(numbersOf(formula`${x} - ${y}`)).toBe('1000,12346−1000,1');
  });

  it('give their printed result, whatever the tree', () => {
    const leaf = fc.integer({ min: -5e6, max: 5e6 }).map((whole) => whole / 9973);
    const shapes = [
      (x, y) => term`${x} + ${y}`,
      (x, y) => term`${x} - ${y}`,
      (x, y) => term`${x} * ${y}`,
      (x, y) => term`${x} / ${y}`,
      (x, y) => term`-${x} - ${y}^2`,
      (x, y) => term`sqrt(abs(${x})) * cos(atan(${y}))^3`,
      (x, y) => term`max(${x}, ${y})`,
    ];
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof({ maxDepth: 3 }, leaf, fc.tuple(fc.constantFrom(...shapes), tie('tree'), tie('tree'))),
    }));
    const build = (node) =>
      typeof node === 'number' ? sheet.given('x', '', node, SIGNED) : node[0](build(node[1]), build(node[2]));
    fc.assert(
      fc.property(tree, (node) => {
        const { numbers, result } = lineOf(formula`${build(node)}`);
        fc.pre(Boolean(numbers && result));
        const shown = readMathml(printed(result));
        expect(Math.abs(readMathml(printed(numbers)) - shown)).toBeLessThanOrEqual(
          shown ? 5.1e-4 * Math.abs(shown) : 0.005,
        );
      }),
      { seed: SEED, numRuns: 300 },
    );
  });

  it.each([
    [4350.718, '4351'],
    [237.825, '237,825'],
    [0.3452381, '0,3452'],
    [12702.43, '12\u202f702'],
    [8080412, '8,08·10⁶'],
    [1e7, '10⁷'],
    [-0.00001234567, '−1,235·10⁻⁵'],
  ])('write %d as %s', (value, text) => {
    expect(formatNumber(value, 'ru')).toBe(text);
  });
});

describe('errors', () => {
  it('stop at their cause, leave what follows not computed, and pass no check', () => {
    const sheet = blank();
    const ratio = sheet.formula('ratio')`min(1 / ${sheet.given('zero', '', 0)}, 5)`;
    const next = sheet.choose('next', '', 3, { basis: [ratio] });
    expect([ratio.state, next.state, next.value]).toEqual(['problem', 'not-computed', NaN]);
    expect(sheet.check('low', next, '<=', 10).verdict).toBe('not-computed');
    expect(dependantsOf(ratio, sheet.ledger.entries).map(({ id }) => id)).toEqual(['next', 'low']);
  });

  it.each([0, -2, 'two', '3 kW'])('include the pin %j on a length', (pin) => {
    expect(blank({ d: pin }).given('d', 'mm', 10).state).toBe('problem');
  });

  it('can be passed by a pin on the step that failed', () => {
    const sheet = blank({ size: '1,2 м' });
    const size = sheet.roundUp('size', sheet.given('needed', 'mm', 900), series({ ...info, values: [10, 20] }));
    expect([size.state, size.value, size.computed]).toEqual(['ok', 1200, NaN]);
  });
});

describe('look-ups', () => {
  const read = (by, x) =>
    blank().lookup('y', '', curve({ ...info, by: { keys: [10, 20, 40], ...by }, values: [1, 2, 3] }), [x]);

  it('remember the cells of a bilinear reading', () => {
    const axis = { mode: 'linear', keys: [0, 10] };
    const table = grid({
      ...info,
      rows: axis,
      columns: axis,
      cells: [
        [1, 2],
        [3, 8],
      ],
    });
    const { value, origin } = blank().lookup('y', '', table, [5, 2.5]);
    expect([value, origin.cells.length]).toEqual([2.75, 4]);
  });

  it('read bands from either end, with the boundary inside', () => {
    expect([19.9, 20, 99].map((x) => read({ mode: 'from' }, x).value)).toEqual([1, 2, 3]);
    expect([1, 20, 20.1].map((x) => read({ mode: 'up-to' }, x).value)).toEqual([1, 2, 3]);
  });

  it('never pass an edge silently', () => {
    expect(read({ mode: 'linear' }, 41).state).toBe('problem');
    const held = read({ mode: 'linear', above: 'hold' }, 41);
    expect([held.value, held.warning.key]).toEqual([3, 'sheet:notes.edgeHeld']);
  });

  it('do not round binary noise up to the next size', () => {
    const sheet = blank();
    expect(sheet.roundUp('size', sheet.formula('needed')`(0.1 + 0.2) * 100`, 5).value).toBe(30);
  });
});

describe('a formula read with other values', () => {
  it('lets the reader work out formulas of its own', () => {
    const x = blank().given('x', '', 2);
    const doubled = (quantity) => evaluate(term`1 + (3 * ${quantity} - 3)`);
    expect(evaluate(term`10 - max(1, ${x} * (${x} + 1), 3)`, doubled)).toBe(10 - 4 * 5);
  });
});

describe('a sum', () => {
  it('drops the noise of a cancellation, and nothing else, at any scale', () => {
    expect(evaluate(term`${0.1 + 0.2} - ${0.3}`)).toBe(0);
    expect(evaluate(term`${(0.1 + 0.2) * 2 ** 40} - ${0.3 * 2 ** 40}`)).toBe(0);
    expect(evaluate(term`${3 * 2 ** -40} - ${2 ** -40}`)).toBe(2 ** -39);
  });
});
