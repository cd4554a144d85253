import type { Point } from '../../shapes';
import type { DrawnSheet } from '../compose';
import { dimensionEntities } from './dimension';
import { DIMENSION_STYLE, dimensionHeader, type Setting } from './dimension-style';
import { entitiesOf, type Entity } from './entities';
import { objectsSection } from './objects';
import { layerName, lineWeight, tablesSection, TEXT_STYLE, type Layer } from './tables';
import { Handles, pointTags, section, tagsToText, type Tags } from './tags';

const MILLIMETRES = 4;
const MODEL = '*Model_Space';

function header(size: Point, setting: Setting, nextHandle: string): Tags {
  const { zoom } = setting;
  const variables: Record<string, Tags> = {
    ACADVER: [1, 'AC1021'],
    DWGCODEPAGE: [3, 'ANSI_1251'],
    HANDSEED: [5, nextHandle],
    INSUNITS: [70, MILLIMETRES],
    MEASUREMENT: [70, 1],
    EXTMIN: pointTags(10, [0, 0]),
    EXTMAX: pointTags(10, size),
    LTSCALE: [40, zoom],
    LWDISPLAY: [290, 1],
    TEXTSTYLE: [7, TEXT_STYLE],
    DIMSTYLE: [2, DIMENSION_STYLE],
    DIMTXSTY: [7, TEXT_STYLE],
    ...dimensionHeader(setting),
    // LibreCAD prints on this paper at this scale.
    PLIMMIN: [10, 0, 20, 0],
    PLIMMAX: [10, size[0] / zoom, 20, size[1] / zoom],
    PSVPSCALE: [40, 1 / zoom],
  };
  return section(
    'HEADER',
    Object.entries(variables).flatMap(([name, tags]) => [9, `$${name}`, ...tags]),
  );
}

/**
 * The sheet as AutoCAD 2007 DXF, which is UTF-8. Parts are at their true size in millimetres, and the frame is
 * enlarged around them by the sheet's scale.
 */
export function sheetToDxf({ language, format, scale = 1, form, marks }: DrawnSheet): string {
  const zoom = 1 / scale;
  const setting: Setting = { zoom, decimalSign: language === 'ru' ? ',' : '.' };
  const handles = new Handles();
  const blocks = new Map<string, string>();
  const dimensionStyles = new Map([[DIMENSION_STYLE, 1]]);

  const opening = (type: string, block: string, layer: string): Tags => [
    ...[0, type, 5, handles.next(), 330, blocks.get(block) ?? 0],
    ...[100, 'AcDbEntity', 8, layer],
  ];
  /** On a shared layer, each line keeps the weight of its own pen. */
  const write = (entities: readonly Entity[], block: string, shared?: Layer): Tags =>
    entities.flatMap(({ type, layer, pen = 'thin', tags }) => [
      ...opening(type, block, layerName(shared ?? layer)),
      ...(shared ? [370, lineWeight(pen)] : []),
      ...tags,
    ]);
  const define = (name: string, entities: readonly Entity[]): Tags => {
    blocks.set(name, handles.next());
    const isAnonymous = Number(entities.length > 0);
    return [
      ...opening('BLOCK', name, '0'),
      ...[100, 'AcDbBlockBegin', 2, name, 70, isAnonymous, ...pointTags(10, [0, 0]), 3, name, 1, ''],
      ...write(entities, name, 'dimensions'),
      ...[...opening('ENDBLK', name, '0'), 100, 'AcDbBlockEnd'],
    ];
  };
  const definitions = [define(MODEL, []), define('*Paper_Space', [])];
  const dimensions = marks
    .filter((mark) => mark.kind === 'measure')
    .flatMap((measure, index) => {
      const style = measure.scale === scale ? DIMENSION_STYLE : `${DIMENSION_STYLE}_${measure.scale}`;
      dimensionStyles.set(style, scale / measure.scale);
      const block = `*D${index + 1}`;
      const { picture, entities } = dimensionEntities(measure, block, style, zoom);
      if (picture) definitions.push(define(block, picture));
      return entities;
    });
  const drawn = entitiesOf(
    marks.filter((mark) => mark.kind !== 'measure'),
    zoom,
  );
  const entities = [...write(entitiesOf(form, zoom), MODEL, 'frame'), ...write([...drawn, ...dimensions], MODEL)];

  const [size, plotStyle]: [Point, string] = [[format.width * zoom, format.height * zoom], handles.next()];
  const body = [
    ...section('CLASSES', []),
    ...tablesSection(handles, { setting, size, dimensionStyles, blocks, plotStyle }),
    ...section('BLOCKS', definitions.flat()),
    ...section('ENTITIES', entities),
    ...objectsSection(handles, plotStyle),
  ];
  return tagsToText([...header(size, setting, handles.next()), ...body, 0, 'EOF']);
}
