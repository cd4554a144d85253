import { describe, expect, it } from 'vitest';
import { calculate } from '../../src/core/calculate';
import { takesTextbook } from '../../src/core/calculator';
import { changedSizes } from '../../src/core/changed-sizes';
import { calculators } from '../../src/core/registry';
import { conventionNames } from '../../src/core/textbooks/conventions';
import { expectValues, run } from '../support/run';
import { faultsIn, sweep } from './drive/sweep';

const textbook = 'dunaev';

describe('a textbook', () => {
  const chain = { pull: 4000, speed: 0.6, sprocketTeeth: 6, sprocketPitch: 100 };

  it('moves a chain by z pitches a turn, unless that convention is set', () => {
    expectValues(run('drive', { ...chain, textbook }).values, { nOut: 60 });
    // The pitch circle of six teeth is 200 mm across.
    const byCircle = { nOut: 36000 / (200 * Math.PI) };
    expectValues(run('drive', chain).values, byCircle);
    expectValues(run('kinematics', { ...chain, textbook, sprocketSpeed: 'circle' }).values, byCircle);
  });

  it('lets a motor be overloaded by up to 8 %', () => {
    const motorFor = (Prequired, given) => run('kinematics', given, { Prequired }).values.motorPower;
    expect([motorFor(4.3, { textbook }), motorFor(4.35, { textbook }), motorFor(4.05, {})]).toEqual([4, 5.5, 5.5]);
    expect(motorFor(4.3, { textbook, motorOverload: 5 })).toBe(5.5);
  });

  it('lists the sizes that it would change', () => {
    const [before, after] = [{}, { textbook }].map((book) => run('drive', { ...chain, ...book }).calculation);
    const ids = changedSizes(before, after).map((change) => change.after.id);
    expect(ids).toContain('nOut');
    expect(ids).not.toContain('shaft2.RA');
    expect(changedSizes(before, before)).toEqual([]);
  });

  it.each(calculators.map((calculator) => [calculator.id, calculator]))(
    'offers what %s reads of it',
    (_, calculator) => {
      const read = new Set();
      const spy = (conventions) => new Proxy(conventions, { get: (all, name) => read.add(name) && all[name] });
      const watched = {
        ...calculator,
        run(sheet, inputs) {
          sheet.ledger.conventions = spy(sheet.conventions);
          calculator.run(sheet, inputs);
        },
      };
      for (const { given, pins = {} } of [{ given: {} }, ...calculator.presets]) calculate(watched, { given, pins });
      const offered = calculator.pages({})[0].forms.flatMap((form) => Object.keys(form.fields));
      expect(conventionNames.filter((name) => read.has(name) && !offered.includes(name))).toEqual([]);
      const books = calculator.presets.map(({ given }) => given.textbook);
      expect(books.filter((book) => book !== (takesTextbook(calculator) ? textbook : undefined))).toEqual([]);
    },
  );
});

describe('500 ordinary drives by the textbook', () => {
  const drives = sweep(textbook);
  const RATINGS = [0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45];

  it('take the least motor that is overloaded by no more than 8 %', () => {
    const faults = ({ values: { Prequired, motorPower } }) =>
      motorPower === RATINGS.find((power) => Prequired <= 1.08 * power) ? [] : [`${motorPower} kW for ${Prequired}`];
    expect(faultsIn(drives, faults)).toEqual([]);
  });

  it('hold their hubs by one key in nine drives of ten', () => {
    const isDoubled = ([id, value]) => (/\.keyCount$/.test(id) && value > 1) || value === 'spline';
    expect(drives.filter(({ values }) => Object.entries(values).some(isDoubled)).length).toBeLessThan(50);
  });

  it('turn a sprocket once for z pitches', () => {
    const conveyors = drives.filter(({ given }) => given.sprocketTeeth);
    expect(conveyors.length).toBeGreaterThan(100);
    for (const { given, values } of conveyors) expectValues(values, { nOut: 60 * given.speed });
  });

  it('hold 0.25 L of oil per kW over a floor within twice the least gap', () => {
    const faults = ({ values }) => {
      const litres =
        (values['layout.innerLength'] * values['layout.innerWidth'] * (values['oil.sump'] + values['oil.dip'])) / 1e6;
      return [
        values['oil.sump'] <= 2 * values['housing.floorGap'] ? [] : 'a deep floor',
        litres >= 0.25 * values['oil.power'] - 1e-9 ? [] : 'too little oil',
      ].flat();
    };
    expect(faultsIn(drives, faults)).toEqual([]);
  });
});
