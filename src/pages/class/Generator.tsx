import { useEffect, useEffectEvent, useMemo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { numberField } from '../../core/input/field';
import { readNumber } from '../../core/input/read-form';
import { say } from '../../core/sheet/message';
import type { Desk, Recipe } from '../../group/format';
import { generate, groupOfHarvest, type Harvest, type Order } from '../../group/generate';
import type { Group } from '../../group/group';
import { findInput, type Base } from '../../group/inputs';
import { limits } from '../../group/limits';
import { axisOf, firstRanges, rangeAround } from '../../group/ranges';
import { isSwitch } from '../../group/statement';
import { Notice } from '../../ui/Notice';
import { Rich } from '../../ui/Rich';
import { useWording } from '../../ui/use-wording';
import { InputOptions } from './InputOptions';
import { Progress } from './Progress';
import { RangeRow } from './RangeRow';
import { startSolver } from './solver';

const FIELDS = {
  count: numberField('', 25, { integer: true, max: limits.variants }),
  seed: numberField('', 1, { integer: true, zero: true, max: 1e9 }),
};
const NOTHING_YET: Harvest = { rows: [], tried: 0 };

interface Props {
  readonly base: Base;
  readonly desk: Desk;
  onRecipe(recipe: Recipe): void;
  onMade(group: Group): void;
}

export function Generator({ base, desk, onRecipe, onMade }: Props): ReactElement {
  const { t } = useTranslation('class');
  const wording = useWording();
  const [order, setOrder] = useState<Order>();
  const [harvest, setHarvest] = useState(NOTHING_YET);
  const recipe = useMemo(
    () =>
      desk.recipe ?? {
        ranges: firstRanges(base),
        count: String(FIELDS.count.default),
        seed: String(FIELDS.seed.default),
      },
    [base, desk.recipe],
  );
  const { ranges } = recipe;
  const free = useMemo(
    () =>
      base.inputs.filter(
        (input) => input.field.kind !== 'flag' && !isSwitch(input) && !ranges.some(({ id }) => id === input.id),
      ),
    [base, ranges],
  );
  const take = (asked: Order, found: Harvest): void => onMade(groupOfHarvest(base, asked, found, desk.group));
  const finish = useEffectEvent((asked: Order, found: Harvest) =>
    found.shortfall ? setHarvest(found) : take(asked, found),
  );
  useEffect(() => {
    if (!order) return undefined;
    const solver = startSolver();
    void generate(base, order, solver.solve, setHarvest)
      .then(
        (found) => finish(order, found),
        () => setHarvest({ ...NOTHING_YET, shortfall: say('class:workerFailed') }),
      )
      .finally(solver.stop);
    return solver.stop;
  }, [base, order]);

  const readings = ranges.map((range) => axisOf(base, range));
  const axes = readings.filter((reading) => 'input' in reading);
  const numbers = {
    count: readNumber(FIELDS.count, recipe.count, wording.language),
    seed: readNumber(FIELDS.seed, recipe.seed, wording.language),
  };
  const { count, seed } = numbers;
  const isSound = axes.length > 0 && axes.length === ranges.length;
  const next = isSound && typeof count === 'number' && typeof seed === 'number' ? { axes, count, seed } : undefined;
  const place = (asked?: Order): void => {
    setHarvest(NOTHING_YET);
    setOrder(asked);
  };
  const edit = (change: Partial<Recipe>): void => {
    place();
    onRecipe({ ...recipe, ...change });
  };
  const add = (id: string): void => {
    const input = findInput(base, id);
    if (input) edit({ ranges: [...ranges, rangeAround(base, input)] });
  };
  return (
    <section className="class-card">
      <h2>{t('generate.title')}</h2>
      <p className="small">{t('generate.hint')}</p>
      {ranges.map((range, index) => {
        const reading = readings[index];
        return (
          <RangeRow
            key={range.id}
            input={findInput(base, range.id)}
            range={range}
            problem={reading && 'key' in reading ? reading : undefined}
            onChange={(changed) => edit({ ranges: changed ? ranges.with(index, changed) : ranges.toSpliced(index, 1) })}
          />
        );
      })}
      <select value="" aria-label={t('generate.add')} onChange={({ target }) => add(target.value)}>
        <option value="">{t('generate.add')}</option>
        <InputOptions inputs={free} />
      </select>
      <div className="class-fields">
        {(['count', 'seed'] as const).map((name) => (
          <label key={name}>
            {t(`generate.${name}`)}
            <span className="control">
              <input
                value={recipe[name]}
                inputMode="numeric"
                aria-invalid={typeof numbers[name] !== 'number'}
                onChange={({ target }) => edit({ [name]: target.value })}
              />
            </span>
            {typeof numbers[name] !== 'number' && <span className="class-problem">{wording.text(numbers[name])}</span>}
          </label>
        ))}
      </div>
      {harvest.shortfall && (
        <Notice tone="warning" role="alert">
          <Rich text={harvest.shortfall} />
        </Notice>
      )}
      {order && !harvest.shortfall ? (
        <Progress
          label={t('generate.progress', { found: harvest.rows.length, wanted: order.count, tried: harvest.tried })}
          done={harvest.rows.length}
          total={order.count}
          onToggle={() => place()}
        />
      ) : (
        <div className="class-actions">
          <button type="button" className="button primary" disabled={!next} onClick={() => place(next)}>
            {t('generate.start')}
          </button>
          {order && harvest.rows.length > 0 && (
            <button type="button" className="button" onClick={() => take(order, harvest)}>
              {t('generate.take', { found: harvest.rows.length })}
            </button>
          )}
        </div>
      )}
    </section>
  );
}
