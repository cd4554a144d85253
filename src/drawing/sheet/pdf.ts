import { jsPDF } from 'jspdf';
import { boundsOf } from '../plane';
import type { Point } from '../shapes';
import type { DrawnSheet } from './compose';
import { runsOf, strokesOf } from './font';
import { plainMarks, type Lettering, type Plain } from './marks';
import { HATCH_PITCH, PENS, type Pen } from './pens';
import { coverOf, pointsOf } from './visible';

const [BLACK, WHITE] = ['#000000', '#ffffff'];

/** One page, in a sheet's coordinates. */
class Page {
  constructor(
    private readonly pdf: jsPDF,
    private readonly height: number,
  ) {}

  draw(mark: Plain): void {
    if (mark.kind === 'text') return runsOf(mark).forEach((run) => this.letter(run));
    const { stroke = 'outline', fill } = mark;
    const trace = (): jsPDF =>
      mark.kind === 'path'
        ? this.trace(mark.points, mark.closed)
        : this.pdf.circle(mark.centre[0], this.height - mark.centre[1], mark.radius, null);
    if (fill === 'ink' || coverOf(mark)) {
      this.pdf.setFillColor(fill === 'ink' ? BLACK : WHITE);
      trace().fill();
    }
    if (fill === 'hatch' || fill === 'back-hatch') {
      this.pdf.saveGraphicsState();
      trace().clip().discardPath();
      this.hatch(pointsOf(mark), fill === 'hatch' ? 1 : -1);
      this.pdf.restoreGraphicsState();
    }
    if (stroke === 'none') return;
    this.take(PENS[stroke], 'butt');
    trace().stroke();
  }

  private take({ width, dashes = [] }: (typeof PENS)[Pen], cap: 'butt' | 'round'): void {
    this.pdf
      .setLineWidth(width)
      .setLineCap(cap)
      .setLineDashPattern([...dashes], 0);
  }

  private trace(points: readonly Point[], closed = false): jsPDF {
    points.forEach(([x, y], index) => this.pdf[index ? 'lineTo' : 'moveTo'](x, this.height - y));
    return closed ? this.pdf.close() : this.pdf;
  }

  private letter(run: Lettering): void {
    const { lines, weight } = strokesOf(run);
    this.take({ width: weight }, 'round');
    for (const points of lines) this.trace(points).stroke();
  }

  /** Lines, since a printer may turn a pattern into a bitmap. They lie on one grid, so that pieces of a part match. */
  private hatch(area: readonly Point[], slope: 1 | -1): void {
    const [left, , right] = boundsOf(area);
    const step = HATCH_PITCH * Math.SQRT2;
    const levels = area.map(([x, y]) => (y - slope * x) / step);
    this.take(PENS.thin, 'butt');
    for (let level = Math.ceil(Math.min(...levels)), last = Math.max(...levels); level <= last; level += 1)
      this.trace([left - 1, right + 1].map((x) => [x, level * step + slope * x])).stroke();
  }
}

/** Sheets as one PDF of lines alone, each on a page of its own format and under a bookmark. */
export class SheetsPdf {
  private readonly pdf = new jsPDF({ unit: 'mm', compress: true, floatPrecision: 2, putOnlyUsedFonts: true });

  constructor(title: string) {
    // jsPDF starts with an A4 page.
    this.pdf
      .deletePage(1)
      .setDocumentProperties({ title })
      .viewerPreferences({ PrintScaling: 'None', PickTrayByPDFSize: true });
  }

  add(name: string, { format: { width, height }, form, marks }: DrawnSheet): void {
    this.pdf.addPage([width, height], width > height ? 'landscape' : 'portrait').setLineJoin('round');
    this.pdf.outline.add(null, name, { pageNumber: this.pdf.getNumberOfPages() });
    const page = new Page(this.pdf, height);
    for (const mark of [...form, ...plainMarks(marks)]) page.draw(mark);
  }

  bytes(): ArrayBuffer {
    return this.pdf.output('arraybuffer');
  }
}
