import { useMemo, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Message } from '../../core/sheet/message';
import { bodyOfGroup, unusedPlaces, type Group } from '../../group/group';
import type { Base } from '../../group/inputs';
import { schemeOf, sharedInputs } from '../../group/key/shared';
import { meanings } from '../../group/match/cells';
import { cellsAt, directions } from '../../group/match/layout';
import { doubtsOfGroup, excessOf } from '../../group/questions';
import { usedInputs, variantsOf } from '../../group/variants';
import { Notice } from '../../ui/Notice';
import { useWording } from '../../ui/use-wording';
import { ColumnRow } from './ColumnRow';
import { LayoutControls, lineName } from './LayoutControls';
import { Pairs } from './Pairs';

interface Props {
  readonly base: Base;
  readonly group: Group;
  readonly questions: readonly Message[];
  onChange(group: Group): void;
}

/** The teacher confirms which column is which input. */
export function Mapping({ base, group, questions, onChange }: Props): ReactElement {
  const { t } = useTranslation('class');
  const wording = useWording();
  const body = useMemo(() => bodyOfGroup(group), [group]);
  const shared = useMemo(
    () =>
      questions.length
        ? []
        : [...schemeOf(base), ...sharedInputs(base, usedInputs(base, group), variantsOf(base, group))],
    [base, group, questions],
  );
  const all = excessOf(group) ? [] : [...group.columns.keys()];
  const places = all.filter((place) => cellsAt(body, place).length || group.columns[place]?.target);
  const unused = all.length ? unusedPlaces(body, group.columns) : [];
  const { hidden } = group.sheets[group.sheet] ?? {};
  const edit = (change: Partial<Group>): void => onChange({ ...group, ...change, isConfirmed: false });
  const { direction } = group.layout;
  const nameOf = (place: number): string =>
    body.headers[place] || t(`mapping.${direction}.unheaded`, { line: lineName(place, direction === 'columns') });
  return (
    <section className="class-mapping">
      <h2>{t('mapping.title')}</h2>
      <LayoutControls base={base} group={group} onChange={onChange} />
      <p>
        {t('mapping.found', { number: body.lines.length })}{' '}
        {body.skipped.length > 0 &&
          t(`mapping.${direction}.skipped`, {
            lines: body.skipped.map(({ index }) => lineName(index, direction === 'rows')).join(', '),
          })}
      </p>
      {directions.map(
        (kind) =>
          hidden?.[kind][0] !== undefined && (
            <Notice key={kind} tone="warning">
              {t(`mapping.${kind}.hidden`, {
                lines: hidden[kind].map((index) => lineName(index, kind === 'rows')).join(', '),
              })}
            </Notice>
          ),
      )}
      <ul>
        {places.map((place) => (
          <ColumnRow
            key={place}
            {...{ base, group, body, place }}
            onChange={(column) => edit({ columns: group.columns.with(place, column) })}
          />
        ))}
      </ul>
      {doubtsOfGroup(base, group).map(({ separator, example }) => (
        <fieldset key={separator} className="class-choices">
          <legend>{t('mapping.separator', { example })}</legend>
          {meanings.map((meaning) => (
            <label key={meaning}>
              <input
                type="radio"
                name={separator}
                checked={group.meanings[separator] === meaning}
                onChange={() => edit({ meanings: { ...group.meanings, [separator]: meaning } })}
              />
              {t(`mapping.${meaning}`, { whole: example.replace(separator, '') })}
            </label>
          ))}
        </fieldset>
      ))}
      {unused.length > 0 && (
        <Notice tone="warning">{t('mapping.leftOut', { headers: unused.map(nameOf).join('; ') })}</Notice>
      )}
      <div role="status">
        {questions.map((question, index) => (
          <Notice key={index} tone="fail">
            {wording.text(question)}
          </Notice>
        ))}
      </div>
      {shared.length > 0 && (
        <div>
          <h3 className="caption">{t('shared.title')}</h3>
          <Pairs pairs={shared} />
        </div>
      )}
      <div className="class-actions">
        <button
          type="button"
          className="button primary"
          disabled={questions.length > 0}
          onClick={() => onChange({ ...group, isConfirmed: true })}
        >
          {t('mapping.confirm')}
        </button>
      </div>
    </section>
  );
}
