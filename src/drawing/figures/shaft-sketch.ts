import { shaftSketchFigure } from '../../core/shafts/figures';
import { say } from '../../core/sheet/message';
import { endsOf, radiusOf, shaftShapes } from '../shaft-outline';
import { arrow, dimension, painter, segment, text, type Shape } from '../shapes';

/** The shaft with each of its diameters named once, above and below by turns. */
export default painter(shaftSketchFigure, (outline) => {
  const [start, end] = endsOf(outline);
  const radius = radiusOf(outline);
  const named = outline.segments.filter((one, index, all) => all.findIndex(({ d }) => d === one.d) === index);
  const labels = named.flatMap(({ from, to, d }, index): Shape[] => {
    const [x, side] = [(from + to) / 2, index % 2 ? -1 : 1];
    const reach = side * (radius + (end - start) * (index % 4 < 2 ? 0.02 : 0.08));
    return [
      segment(x, (side * d.value) / 2, x, reach, 'thin'),
      text([x, reach], say('shaft:diameterSign', { d: d.value }), [0, side * 8]),
    ];
  });
  const slides = outline.bearings.flatMap(({ from, to, outer, floats }) => {
    const [x, y, reach] = [(from + to) / 2, 0.56 * outer, 0.09 * (end - start)];
    return floats ? [-1, 1].map((way) => arrow([x, y], [x + way * reach, y])) : [];
  });
  const length = Math.round(end - start);
  return [
    ...shaftShapes(outline),
    ...labels,
    ...slides,
    dimension([start, 0], [end, 0], length, -36, radius + 0.08 * length),
  ];
});
