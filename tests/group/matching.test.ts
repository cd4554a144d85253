import { describe, expect, it } from 'vitest';
import en from '../../locales/en/class.json';
import ru from '../../locales/ru/class.json';
import { calculators } from '../../src/core/registry';
import { placedCaptionText } from '../../src/group/caption';
import { sharedInputs } from '../../src/group/key/shared';
import { matcherOf, matchHeaders } from '../../src/group/match/headers';
import { statedUnit } from '../../src/group/match/units';
import { conversionTo } from '../../src/core/input/typed-units';
import { usedInputs } from '../../src/group/variants';
import { russian } from '../support/strict-wording';
import { baseFor, driveBase, merged, read, workbook } from './bench';

describe('a header', () => {
  const matcher = matcherOf(driveBase);
  it.each([
    ['Окружная сила на барабане Ft, кН', 'pull'],
    ['Р, кН', 'pull'],
    ['Р, кВт', 'power'],
    ['p, мм', 'sprocketPitch'],
    ['F, N', 'pull'],
    ['n, мин⁻¹', 'rpm'],
    ['ω, рад/с', 'omega'],
    ['ωвых, рад/с', 'omega'],
    ['T, кН·м', 'torque'],
    ['Speed, rpm', 'rpm'],
    ['Speed, m/s', 'speed'],
    ['Срок службы, лет', 'years'],
    ['Срок службы, ч', 'life'],
    ['Lh, тыс. ч', 'life'],
    ['Ксут', 'Kday'],
    ['Kг', 'Kyear'],
    ['Kс', 'Kday'],
    ['Lг', 'years'],
    ['Срок службы привода, лет', 'years'],
    ['Срок службы привода, ч', 'life'],
    ['смен', 'shifts'],
    ['Сменность', 'shifts'],
    ['Кол-во смен', 'shifts'],
    ['Срок службы | смен', 'shifts'],
    ['Режим работы | число смен', 'shifts'],
    ['Срок службы | число смен', 'shifts'],
    ['Срок службы | часов', 'life'],
    ['Скорость | ленты | м/с', 'speed'],
    ['Режим работы', 'regime'],
    ['Дней в году', 'days'],
    ['Продолжительность смены, ч', 'shiftHours'],
    ['Т2/Т', 'spectrum.1.torque'],
    ['t₂/t', 'spectrum.1.time'],
    ['Доля момента 3', 'spectrum.2.torque'],
    ['Режим', 'regime'],
    ['Ф.И.О.', '@student'],
    ['Примечание', undefined],
    ['Диаметр звёздочки, мм', undefined],
    ['Момент T, Н·м', 'torque'],
  ])('"%s" is %s', (header, target) => expect(matchHeaders([header], matcher)).toEqual([target]));

  it.each([
    ['ru', ru],
    ['en', en],
  ])('may be any synonym listed in %s', (_, { aliases }) => {
    const spellings = new Set(driveBase.inputs.flatMap((input) => input.spellings));
    const synonyms = [aliases.drive, aliases.duty].flatMap(Object.values).flatMap((list) => list.split('; '));
    expect(synonyms.filter((one) => !spellings.has(one.replaceAll('{{i}}', '2')))).toEqual([]);
  });

  it('as the key writes it means the same input and unit in every calculator', () => {
    const misread = calculators.flatMap(({ id }) => {
      const base = baseFor(id);
      const match = matcherOf(base);
      return base.inputs.flatMap((input) => {
        const header = placedCaptionText(input, russian.wording);
        const [target = input.id] = matchHeaders([header], match);
        const unit = statedUnit(header, input);
        return target === input.id && (!unit || conversionTo(input.unit, unit) === 1)
          ? []
          : [[id, header, target, unit]];
      });
    });
    expect(misread).toEqual([]);
  });
});

describe('the way of stating the task', () => {
  const base = baseFor('drive', { loadBy: 'drum', pull: 4000, life: 9000 });

  it('follows the table, and the change is shown', () => {
    const { givens, faults, group, variants } = read('P, кВт;n, об/мин;L, лет;Kгод;Режим\n3;60;7;0,6;II', base);
    expect(faults).toEqual([[]]);
    expect(givens[0]).toMatchObject({
      loadBy: 'power',
      power: 3,
      rpm: 60,
      lifeBy: 'factors',
      years: 7,
      loadPattern: 'regime',
      regime: 'II',
    });
    const shared = Object.fromEntries(sharedInputs(base, usedInputs(base, group), variants));
    expect(shared['Нагрузка задана']).toMatch(/^мощностью.*в проекте — силой/);
    expect(shared['Коэффициент суточного использования Kсут']).toBe('0,33');
  });

  it('may be years and shifts under one caption', () => {
    const rows = [
      ['№', 'F, кН', 'Срок службы'],
      ['', '', 'Lг', 'смен'],
      ['', '', 'лет'],
      [1, 4, 5, 2],
    ];
    const { givens, faults } = read(workbook([rows], merged('A1:A3', 'C1:D1')), base);
    expect(faults).toEqual([[]]);
    expect(givens[0]).toMatchObject({ lifeBy: 'shifts', years: 5, shifts: 2 });
  });

  it('may be a torque and an angular speed', () => {
    const { givens, faults } = read('T, кН·м;ω, рад/с\n0,6;7,5', base);
    expect(faults).toEqual([[]]);
    expect(givens[0]).toMatchObject({ loadBy: 'torque', torque: 600, speedBy: 'omega', omega: 7.5 });
  });

  it('may differ between rows, but not inside one', () => {
    const { givens, faults } = read('№;F, кН;v;D;P, кВт;n\n1;4;1;300;—;—\n2;;;;3;60\n3;4;1;300;3;\n4;;;;;', base);
    expect(givens.slice(0, 2).map(({ loadBy }) => loadBy)).toEqual(['drum', 'power']);
    expect(faults.map(({ length }) => length)).toEqual([0, 0, 1, 3]);
    expect(faults[2][0]).toMatch(/E4.*другому способу/);
  });
});

describe('a load chart', () => {
  const table =
    '№;T2/T;T3/T;t1/t, %;t2/t, %;t3/t, %\n1;0,8;0,5;20;30;50\n2;0,6;;40;60;\n3;0,6;0,3;40;60;\n4;0,6;;40;40;';
  const { givens, faults } = read(table);

  it('is built from columns, with as many steps as the row has', () => {
    expect(givens[0].spectrum).toEqual([
      { torque: 1, time: 0.2 },
      { torque: 0.8, time: 0.3 },
      { torque: 0.5, time: 0.5 },
    ]);
    expect(givens[1].spectrum).toEqual([
      { torque: 1, time: 0.4 },
      { torque: 0.6, time: 0.6 },
    ]);
  });

  it('names half a step and a wrong sum', () => {
    expect(faults).toEqual([[], [], [expect.stringContaining('F4')], [expect.stringContaining('в сумме дают 0,8')]]);
  });

  it('keeps the project’s times when the table gives only torques', () => {
    const spectrum = [
      { torque: 1, time: 0.2 },
      { torque: 0.8, time: 0.3 },
      { torque: 0.5, time: 0.5 },
    ];
    const [given] = read('№;α2\n1;0,7', baseFor('drive', { spectrum })).givens;
    expect(given.spectrum).toEqual(spectrum.with(1, { torque: 0.7, time: 0.3 }));
  });
});

it('reads options and flags by their names', () => {
  const { givens, faults } = read('Режим;Реверсивная работа\nтяжелый;да\nIV;-\n7;нет');
  expect(givens.slice(0, 2)).toMatchObject([
    { regime: 'I', reversing: true },
    { regime: 'IV', reversing: false },
  ]);
  expect(faults[2]).toEqual([expect.stringMatching(/A4.*Возможны: 0 — постоянный/)]);
});

it('lifts a pin from an input that varies, and keeps the others', () => {
  const { variants } = read('№;F, кН\n1;4', baseFor('drive', {}, { pull: 1, 'helical1.aw': 140 }));
  expect(variants[0].pins).toEqual({ 'helical1.aw': 140 });
});
