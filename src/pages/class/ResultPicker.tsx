import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { byPlace, placedCaptionText } from '../../group/caption';
import type { Result } from '../../group/key/results';
import { limits } from '../../group/limits';
import { Notice } from '../../ui/Notice';
import { Rich } from '../../ui/Rich';
import { useWording } from '../../ui/use-wording';
import { CaptionLabel } from './CaptionLabel';

interface Props {
  readonly all: readonly Result[];
  readonly chosen: readonly Result[];
  /** With no ids the key goes back to the headline values. */
  onChoose(ids?: readonly string[]): void;
}

/** A drive has over a thousand steps, so one page of them is listed at a time, or those that a search finds. */
export function ResultPicker({ all, chosen, onChoose }: Props): ReactElement {
  const { t } = useTranslation('class');
  const wording = useWording();
  const [ids, setIds] = useState(() => chosen.map(({ id }) => id));
  const [query, setQuery] = useState('');
  const [page, setPage] = useState(-1);
  const pages = byPlace(all);
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const isFound = (result: Result): boolean => {
    const text = `${placedCaptionText(result, wording)} ${result.id}`.toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const inKey = all.filter((result) => chosen.includes(result) || ids.includes(result.id));
  const listed = pages[page]?.items.filter(isFound) ?? (words.length ? all.filter(isFound) : inKey);
  const toggle = (id: string): void => setIds(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]);
  const isTooMany = ids.length > limits.results;
  return (
    <section className="class-card class-picker">
      <h2>{t('results.title')}</h2>
      <div className="class-fields">
        <label>
          {t('results.page')}
          <select value={page} onChange={({ target }) => setPage(Number(target.value))}>
            <option value={-1}>{t(words.length ? 'results.everywhere' : 'results.chosen')}</option>
            {pages.map(({ place }, index) => (
              <option key={index} value={index}>
                {place || t('results.all')}
              </option>
            ))}
          </select>
        </label>
        <label>
          {t('results.search')}
          <span className="control">
            <input type="search" value={query} onChange={({ target }) => setQuery(target.value)} />
          </span>
        </label>
      </div>
      <div className="class-results">
        {!listed.length && <p className="small">{t('results.none')}</p>}
        {byPlace(listed).map(({ place, items }, index) => (
          <fieldset key={index} className="class-choices">
            <legend className="caption">
              <Rich text={place || t('results.title')} />
            </legend>
            {items.map((result) => (
              <label key={result.id}>
                <input type="checkbox" checked={ids.includes(result.id)} onChange={() => toggle(result.id)} />
                <CaptionLabel caption={result} />
              </label>
            ))}
          </fieldset>
        ))}
      </div>
      {isTooMany && (
        <Notice tone="fail" role="alert">
          {t('results.tooMany', { most: limits.results })}
        </Notice>
      )}
      <div className="class-actions">
        <button type="button" className="button primary" disabled={isTooMany} onClick={() => onChoose(ids)}>
          {t('results.apply', { number: ids.length })}
        </button>
        <button type="button" className="button" onClick={() => setIds([])}>
          {t('results.clear')}
        </button>
        <button type="button" className="button" onClick={() => onChoose()}>
          {t('results.reset')}
        </button>
      </div>
    </section>
  );
}
