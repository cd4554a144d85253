import { describe, expect, it } from 'vitest';
import { calculators } from '../../../src/core/registry';
import { answerRequest } from '../../../src/core/request';
import { english, russian } from '../../support/strict-wording';

function ask(calculator, given, more = {}) {
  const { values, checks, problems, hints = [] } = answerRequest({ calculator, given, ...more }, 'ru');
  for (const { wording } of [russian, english]) [...problems, ...hints].forEach(({ message }) => wording.text(message));
  const ids = (list) => list.map(({ id }) => id);
  return { values, checks, problems: ids(problems), hints: ids(hints) };
}

describe('an input of another mode', () => {
  const weld = { load: 'combined', mode: 'check', N: 4000, thickness: 5, length: 100 };

  it.each([
    ['butt-weld', { ...weld, M: 2000 }, ['M']],
    ['drive', { loadBy: 'torque', torque: 1000, speed: 0.7, drumDiameter: 400 }, ['speed', 'drumDiameter']],
    ['drive', { loadPattern: 'spectrum', regime: 'II' }, ['regime']],
    ['straight-spline', { sigmaY: 500 }, ['sigmaY']],
  ])('is a problem in %s where a default would stand in for it', (calculator, given, problems) => {
    expect(ask(calculator, given)).toMatchObject({ values: {}, problems });
  });

  it('is a hint where the chosen mode has its own figures', () => {
    const answer = ask('butt-weld', { ...weld, M: 100, Min: 2000 });
    expect(answer.problems).toEqual([]);
    expect(answer.hints).toContain('M');
    // 4000 / (5 · 100) + 6 · 2 000 000 / (5 · 100²)
    expect(answer.values.sigma).toBeCloseTo(248, 6);
    expect(ask('drive', { power: 3, rpm: 60, 'shaft4.drumWidth': 600 }).hints).toContain('shaft4.drumWidth');
  });

  it('stays hidden in a saved project', () => {
    const answer = ask('butt-weld', { ...weld, M: 2000 }, { format: 'privod-project' });
    expect(answer).toMatchObject({ problems: [], hints: [], values: { sigma: 8 } });
  });

  it.each(calculators.map((calculator) => [calculator.id, calculator]))(
    'is never passed over by %s',
    (id, { pages }) => {
      const silent = pages({})
        .flatMap((page) => page.forms)
        .flatMap(({ prefix, fields }) =>
          Object.entries(fields).flatMap(([name, field]) =>
            Object.entries(field.when ?? {}).flatMap(([mode, accepted]) => {
              const other = (fields[mode].options ?? [true, false]).find((option) => !accepted.includes(option));
              if (other === undefined) return [];
              const given = { [prefix + mode]: other, [prefix + name]: field.default ?? field.options?.[0] ?? 1 };
              const { problems, hints } = ask(id, given);
              return [...problems, ...hints].includes(prefix + name) ? [] : [given];
            }),
          ),
        );
      expect(silent).toEqual([]);
    },
  );
});

describe('hints', () => {
  it('carry the warnings of steps and of remarks', () => {
    expect(ask('housing', {}, { pins: { coverBolt: 13 } }).hints).toContain('coverBolt');
    expect(ask('lubrication', { power: 30 }).hints).toContain('deepened');
  });

  it('name a pin that changes nothing else, and no pin that does', () => {
    // The wall is rounded up to 7 mm from either figure.
    expect(ask('housing', {}, { pins: { wallExact: 6.9 } }).hints).toEqual(['wallExact']);
    expect(ask('housing', {}, { pins: { wallExact: 7.9 } }).hints).toEqual([]);
  });

  it('name the pin under a failed check', () => {
    const answer = ask('lubrication', {}, { pins: { level: 200 } });
    expect(answer.checks['level.geometry']).toBe('fail');
    expect(answer.hints).toEqual(['level']);
  });
});
