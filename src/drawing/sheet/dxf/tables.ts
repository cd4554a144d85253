import type { Point } from '../../shapes';
import { FIGURE_HEIGHT } from '../font';
import { PENS, type Pen } from '../pens';
import { SLANT } from '../typeface';
import { dimensionVariables, type Setting } from './dimension-style';
import { section, type Handles, type Tags } from './tags';

/** LibreCAD takes the font that a style is named after, and this one has Cyrillic. Other programs take the style's font file. */
export const TEXT_STYLE = 'lc_opengost-ar';
/** LibreCAD knows a line type only by these usual names. */
const LINE_TYPES: Readonly<Partial<Record<Pen, string>>> = { axis: 'CENTER', hidden: 'HIDDEN' };

export type Layer = Pen | 'hatch' | 'dimensions' | 'text' | 'frame';

/** The pen and the colour number of each layer. */
const LAYERS: Readonly<Record<Layer, readonly [Pen, number]>> = {
  outline: ['outline', 7],
  thin: ['thin', 7],
  axis: ['axis', 1],
  hidden: ['hidden', 8],
  accent: ['accent', 7],
  hatch: ['thin', 8],
  dimensions: ['thin', 5],
  text: ['thin', 7],
  frame: ['outline', 7],
};

export function layerName(layer: Layer): string {
  return layer.toUpperCase();
}

export function lineWeight(pen: Pen): number {
  return Math.round(100 * PENS[pen].width);
}

export interface TableContents {
  readonly setting: Setting;
  readonly size: Point;
  /** By name: what a drawn length is multiplied by to give the part's. */
  readonly dimensionStyles: ReadonlyMap<string, number>;
  /** By name: the handle of the block's record. */
  readonly blocks: ReadonlyMap<string, string>;
  readonly plotStyle: string;
}

export function tablesSection(
  handles: Handles,
  { setting, size, dimensionStyles, blocks, plotStyle }: TableContents,
): Tags {
  const table = (
    name: string,
    kind: string,
    records: readonly (readonly [name: string, tags: Tags, handle?: string])[],
  ): Tags => {
    const own = handles.next();
    const isStyles = name === 'DIMSTYLE';
    const rows = records.flatMap(([title, tags, handle = handles.next()]) => [
      ...[0, name, isStyles ? 105 : 5, handle, 330, own, 100, 'AcDbSymbolTableRecord'],
      ...[100, `AcDb${kind}TableRecord`, 2, title, 70, 0, ...tags],
    ]);
    const head = [0, 'TABLE', 2, name, 5, own, 330, 0, 100, 'AcDbSymbolTable', 70, records.length];
    return [...head, ...(isStyles ? [100, 'AcDbDimStyleTable'] : []), ...rows, 0, 'ENDTAB'];
  };
  const lineType = (name: string, dashes: readonly number[] = []): [string, Tags] => {
    const lengths = dashes.flatMap((dash, index) => [49, index % 2 ? -dash : dash, 74, 0]);
    return [name, [3, '', 72, 65, 73, dashes.length, 40, dashes.reduce((sum, dash) => sum + dash, 0), ...lengths]];
  };
  const layer = (name: string, pen: Pen, colour: number): [string, Tags] => [
    name,
    [62, colour, 6, LINE_TYPES[pen] ?? 'Continuous', 370, lineWeight(pen), 390, plotStyle],
  ];
  const font = (slant: number): Tags => [40, 0, 41, 1, 50, slant, 71, 0, 42, FIGURE_HEIGHT, 3, 'isocpeur.ttf', 4, ''];
  const textStyle = handles.next();
  const dimensionStyle = ([name, factor]: readonly [string, number]): [string, Tags] => [
    name,
    [...Object.values(dimensionVariables(setting, factor)).flat(), 340, textStyle],
  ];
  const view = [
    ...[10, 0, 20, 0, 11, 1, 21, 1], // The whole window.
    ...[12, size[0] / 2, 22, size[1] / 2, 16, 0, 26, 0, 36, 1], // The sheet's middle, seen from above.
    ...[40, 1.05 * size[1], 41, size[0] / size[1]],
  ];
  return section('TABLES', [
    ...table('VPORT', 'Viewport', [['*Active', view]]),
    ...table('LTYPE', 'Linetype', [
      ...['ByBlock', 'ByLayer', 'Continuous'].map((name) => lineType(name)),
      ...Object.entries(LINE_TYPES).map(([pen, name]) => lineType(name, PENS[pen as Pen].dashes)),
    ]),
    ...table('LAYER', 'Layer', [
      layer('0', 'thin', 7),
      ...Object.entries(LAYERS).map(([name, [pen, colour]]) => layer(layerName(name as Layer), pen, colour)),
    ]),
    ...table('STYLE', 'TextStyle', [
      ['Standard', font(0)],
      [TEXT_STYLE, font(SLANT), textStyle],
    ]),
    ...table('VIEW', 'View', []),
    ...table('UCS', 'UCS', []),
    ...table('APPID', 'RegApp', [['ACAD', []]]),
    ...table('DIMSTYLE', 'DimStyle', [['Standard', 1] as const, ...dimensionStyles].map(dimensionStyle)),
    ...table(
      'BLOCK_RECORD',
      'Block',
      [...blocks].map(([name, handle]) => [name, [], handle]),
    ),
  ]);
}
