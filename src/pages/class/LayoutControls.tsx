import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { relaid, type Group } from '../../group/group';
import type { Base } from '../../group/inputs';
import { matcherOf } from '../../group/match/headers';
import { DEEPEST_HEADER, directions, layoutIn, linesOf, type Layout } from '../../group/match/layout';
import { columnLetters } from '../../group/table/grid';

interface Props {
  readonly base: Base;
  readonly group: Group;
  onChange(group: Group): void;
}

/** As a spreadsheet names a row, or else a column. */
export function lineName(index: number, isRow: boolean): string {
  return isRow ? String(index + 1) : columnLetters(index);
}

export function LayoutControls({ base, group, onChange }: Props): ReactElement {
  const { t } = useTranslation('class');
  const { sheets, sheet, layout } = group;
  const { direction, first, last } = layout;
  const cells = sheets[sheet]?.cells ?? [];
  const lay = (next: Layout): void => onChange(relaid(base, group, sheet, next));
  const lineOptions = linesOf(cells, direction)
    .slice(0, Math.max(DEEPEST_HEADER, last + 1))
    .map((_, index) => (
      <option key={index} value={index}>
        {lineName(index, direction === 'rows')}
      </option>
    ));
  return (
    <div className="class-fields">
      {sheets.length > 1 && (
        <label>
          {t('mapping.sheet')}
          <select value={sheet} onChange={({ target }) => onChange(relaid(base, group, Number(target.value)))}>
            {sheets.map(({ name }, index) => (
              <option key={index} value={index}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      <label>
        {t('mapping.direction')}
        <select
          value={direction}
          onChange={({ target }) =>
            lay(layoutIn(cells, directions[target.selectedIndex] ?? 'rows', matcherOf(base)).layout)
          }
        >
          {directions.map((one) => (
            <option key={one} value={one}>
              {t(`mapping.${one}.name`)}
            </option>
          ))}
        </select>
      </label>
      <label>
        {t(`mapping.${direction}.first`)}
        <select
          value={first}
          onChange={({ target: { selectedIndex } }) => lay({ direction, first: selectedIndex, last: selectedIndex })}
        >
          {lineOptions}
        </select>
      </label>
      <label>
        {t(`mapping.${direction}.last`)}
        <select value={last} onChange={({ target }) => lay({ direction, first, last: Number(target.value) })}>
          {lineOptions.slice(first)}
        </select>
      </label>
    </div>
  );
}
