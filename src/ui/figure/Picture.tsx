import { useId, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Figure } from '../../core/sheet/entry';
import { paintFigure } from '../../drawing/paint';
import { toSvg } from '../../drawing/svg';
import { plainText } from '../../text/markup';
import { useWording } from '../use-wording';

interface Props {
  readonly figure: Pick<Figure, 'figure' | 'data' | 'place' | 'label'>;
  readonly height: number;
  /** Magnifies the lettering and lines too. */
  readonly zoom?: number;
}

/** Laid out at the width that it really has, so that lettering keeps its size on a phone. */
export default function Picture({ figure, height, zoom = 1 }: Props): ReactElement {
  const { t } = useTranslation();
  const wording = useWording();
  const idPrefix = useId();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const measure = (): void => setWidth(element.clientWidth);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  const { figure: kind, data, place } = figure;
  const shapes = useMemo(() => paintFigure({ figure: kind, data, place }), [kind, data, place]);
  const svg = useMemo(
    () => (shapes && width ? toSvg(shapes, wording, { width, height, zoom, idPrefix }) : ''),
    [shapes, wording, width, height, zoom, idPrefix],
  );
  // React parses the picture again for a new object, even with the same text.
  const html = useMemo(() => ({ __html: svg }), [svg]);
  return (
    <div ref={frame} className="picture">
      {shapes ? (
        <div role="img" aria-label={plainText(wording.text(figure.label))} dangerouslySetInnerHTML={html} />
      ) : (
        <p className="picture-missing">{t('figure.notComputed')}</p>
      )}
    </div>
  );
}
