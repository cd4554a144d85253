import { useId, useMemo, useRef, type CSSProperties, type MouseEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DrawnSheet } from '../../drawing/sheet/compose';
import { sheetToSvg } from '../../drawing/sheet/svg';
import { IconButton } from '../../ui/Icon';
import { usePanZoom, ZOOM_STEP } from './use-pan-zoom';
import { usePrintedPage } from './use-printed-page';

interface Props {
  readonly sheet: DrawnSheet;
  readonly name: string;
  /** Takes the `step` of a clicked number or the `page` of a clicked part. */
  onOpen(link: DOMStringMap): void;
}

export function SheetViewer({ sheet, name, onOpen }: Props): ReactElement {
  const { t } = useTranslation('drawing');
  const hint = useId();
  const frame = useRef<HTMLDivElement>(null);
  const { transform, zoom, handlers, zoomBy } = usePanZoom(frame);
  usePrintedPage(sheet.format);
  const markup = useMemo(() => ({ __html: sheetToSvg(sheet) }), [sheet]);
  const follow = ({ target }: MouseEvent): void => {
    const link = (target as Element).closest<SVGElement>('[data-step], [data-page]');
    if (link) onOpen(link.dataset);
  };
  const { width, height } = sheet.format;
  return (
    <>
      <div
        ref={frame}
        className="drawings-window"
        style={{ '--sheet-shape': width / height } as CSSProperties}
        role="application"
        tabIndex={0}
        aria-label={name}
        aria-describedby={hint}
        {...handlers}
        onClick={follow}
      >
        <div
          className="drawings-paper"
          role="img"
          aria-label={sheet.title}
          style={{ transform }}
          dangerouslySetInnerHTML={markup}
        />
      </div>
      <footer className="drawings-foot">
        <p id={hint}>
          <span className="drawings-by-mouse">{t('page.hint')}</span>
          <span className="drawings-by-touch">{t('page.touchHint')}</span>
        </p>
        <IconButton icon="dash" label={t('page.zoomOut')} onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <span className="drawings-zoom">{Math.round(100 * zoom)} %</span>
        <IconButton icon="plus" label={t('page.zoomIn')} onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton icon="enlarge" label={t('page.whole')} onClick={() => zoomBy(0)} />
      </footer>
    </>
  );
}
