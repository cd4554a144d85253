import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';

const SHRINK = 0.94;
/** The page's own type; what does not fit even so scrolls. */
const LEAST_ZOOM = 0.9;
/** A table is shrunk to show more rows only down to this share of the stage's type; then it scrolls. */
const LEAST_TABLE_SCALE = 0.9;

interface Props {
  readonly className: string;
  /** The largest zoom, as a multiple of the stage's type size in rem. */
  readonly scale: number;
  readonly children: ReactNode;
}

export function stageZoom(element: Element): number {
  const sizeOf = (of: Element): number => parseFloat(getComputedStyle(of).fontSize);
  return sizeOf(element.closest('.lecture') ?? element) / sizeOf(document.documentElement);
}

/** Firefox has `zoom` from 126. Before that, the content gets a smaller box, which a transform stretches. */
function magnify({ style }: HTMLElement, zoom: number): void {
  if (CSS.supports('zoom', '1')) return style.setProperty('zoom', String(zoom));
  const share = `${100 / zoom}%`;
  Object.assign(style, { width: share, maxHeight: share, transform: `scale(${zoom})`, transformOrigin: 'left' });
}

function isClipped(frame: HTMLElement): boolean {
  const wide = [frame, ...frame.querySelectorAll('.formula-piece, .listing .scroller')];
  return frame.scrollHeight > frame.clientHeight + 1 || wide.some((one) => one.scrollWidth > one.clientWidth + 1);
}

function isTableCut(frame: HTMLElement): boolean {
  const table = frame.querySelector('.source-table .scroller');
  return !!table && (table.scrollHeight > table.clientHeight + 1 || table.scrollWidth > table.clientWidth + 1);
}

/** Sets its content as large as the stage allows with nothing cut off. */
export function Fit({ className, scale, children }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const outer = frame.current;
    const inner = outer?.firstElementChild;
    if (!outer || !(inner instanceof HTMLElement)) return undefined;
    const fit = (): void => {
      const stage = stageZoom(outer);
      for (let zoom = scale * stage; ; zoom *= SHRINK) {
        magnify(inner, Math.max(zoom, LEAST_ZOOM));
        const isTooLarge = isClipped(outer) || (zoom * SHRINK >= LEAST_TABLE_SCALE * stage && isTableCut(outer));
        if (zoom <= LEAST_ZOOM || !isTooLarge) break;
      }
    };
    fit();
    const observer = new ResizeObserver(fit);
    observer.observe(outer, { box: 'border-box' });
    document.fonts.addEventListener('loadingdone', fit);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener('loadingdone', fit);
    };
  }, [scale, children]);
  return (
    <div ref={frame} className={`fit ${className}`} tabIndex={0}>
      <div>{children}</div>
    </div>
  );
}
