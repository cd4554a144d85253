import { between, degreesOf, directionOf, lengthOf, moved, scaled } from '../../plane';
import type { Point } from '../../shapes';
import { glyphsOf } from '../font';
import { cornersOf, type Lettering, type Measure, type Plain } from '../marks';
import { encoded, entitiesOf, type Entity } from './entities';
import { pointTags, type Tags } from './tags';

const FLAGS = { linear: 0, angular: 2, ownBlock: 32, placedText: 128 };
/** As a dimension's text, one space hides its number. */
const NO_TEXT = ' ';

/**
 * The label with `<>` for the length, so that it follows an edit, where that is the length as drawn. In an enlarged
 * view it is not, and LibreCAD ignores the style's factor.
 */
function dimensionText({ markup }: Lettering, drawn: number): string {
  const text = glyphsOf(markup)
    .map(
      ({ base, sub = '', sup = '' }) =>
        encoded(base) + (sub || sup ? `{\\H0.7x;\\S${encoded(sup)}^ ${encoded(sub)};}` : ''),
    )
    .join('');
  // Just short of half a hundredth, which a reader could round the other way.
  return text.replace(/\d+(?:[.,]\d+)?/, (digits) =>
    Math.abs(Number(digits.replace(',', '.')) - drawn) < 0.0049 ? '<>' : digits,
  );
}

function geometryTags({ feet, ends, centre }: Measure, zoom: number): Tags {
  const at = (code: number, point: Point): Tags => pointTags(code, scaled(point, zoom));
  if (!centre) {
    return [
      ...[100, 'AcDbAlignedDimension', ...at(13, feet[0]), ...at(14, feet[1])],
      ...[50, degreesOf(directionOf(ends)), 100, 'AcDbRotatedDimension'],
    ];
  }
  // An angle is given by its two lines: LibreCAD misreads one given by three points.
  const onArc = moved(centre, directionOf([centre, between(ends, 0.5)]), lengthOf([centre, ends[0]]));
  return [100, 'AcDb2LineAngularDimension', ...at(13, centre), ...at(14, feet[0]), ...at(15, centre), ...at(16, onArc)];
}

/**
 * A dimension, with the picture for its block. LibreCAD draws dimensions anew: it leaves out shelves, and moves the
 * label of an angle or one longer than its size, often into hatching. So those stand beside the dimension as plain
 * entities. In an enlarged view such a length is plain altogether and has no block, lest a reader that never hides a
 * number show it enlarged.
 */
export function dimensionEntities(
  measure: Measure,
  block: string,
  style: string,
  zoom: number,
): { picture?: Entity[]; entities: Entity[] } {
  const { feet, ends, centre, scale, marks, labelStart } = measure;
  const label = marks.find((mark) => mark.kind === 'text');
  const isHeld = label && !centre && label.width <= lengthOf(ends);
  const onLayer = (entity: Omit<Entity, 'layer'>): Entity => ({ ...entity, layer: 'dimensions' });
  if (!isHeld && !centre && scale * zoom > 1.001) return { entities: entitiesOf(marks, zoom).map(onLayer) };

  const isOwn = (mark: Plain, index: number): boolean => index < labelStart || Boolean(isHeld && mark === label);
  const [low = ends[0], , high = ends[1]] = label ? cornersOf(label) : [];
  const tags = [
    ...[100, 'AcDbDimension', 2, block],
    ...pointTags(10, scaled(centre ? feet[1] : ends[1], zoom)),
    ...pointTags(11, scaled(between([low, high], 0.5), zoom)),
    ...[70, FLAGS[centre ? 'angular' : 'linear'] + FLAGS.ownBlock + FLAGS.placedText, 71, 5],
    ...[1, isHeld ? dimensionText(label, lengthOf(ends) * zoom) : NO_TEXT, 3, style],
    ...geometryTags(measure, zoom),
  ];
  const beside = entitiesOf(
    marks.filter((mark, index) => !isOwn(mark, index)),
    zoom,
  );
  return {
    picture: entitiesOf(marks.filter(isOwn), zoom),
    entities: [{ type: 'DIMENSION', tags }, ...beside].map(onLayer),
  };
}
