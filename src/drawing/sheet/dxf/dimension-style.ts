import { LIFT, OVERRUN } from '../dimensions';
import { FIGURE_HEIGHT } from '../font';
import { ARROW_LENGTH } from '../marks';
import type { Tags } from './tags';

export const DIMENSION_STYLE = 'ESKD';
const DECIMAL = 2;
const NO_TRAILING_ZEROS = 8;

/** What the sheet decides of its dimensions. */
export interface Setting {
  /** Millimetres of the drawing in one of paper. */
  readonly zoom: number;
  readonly decimalSign: ',' | '.';
}

/** Each variable's group code in a style, and its value. `factor` turns a drawn length into the part's. */
export function dimensionVariables(
  { zoom, decimalSign }: Setting,
  factor: number,
): Record<string, [code: number, value: number]> {
  return {
    DIMSCALE: [40, zoom],
    // A hair longer, so that a size of just two and a half arrows has them outside, as on the sheet.
    DIMASZ: [41, ARROW_LENGTH + 0.001],
    DIMEXO: [42, 0],
    DIMEXE: [44, OVERRUN],
    // Figures stand along the line and over it.
    DIMTIH: [73, 0],
    DIMTOH: [74, 0],
    DIMTAD: [77, 1],
    DIMZIN: [78, NO_TRAILING_ZEROS],
    DIMTXT: [140, FIGURE_HEIGHT],
    DIMLFAC: [144, factor],
    DIMGAP: [147, LIFT],
    DIMTOFL: [172, 1],
    DIMDEC: [271, 2],
    DIMLUNIT: [277, DECIMAL],
    DIMDSEP: [278, decimalSign.charCodeAt(0)],
  };
}

/** The main style once more, for LibreCAD, which reads only the header. There, every real has the code 40 and every integer 70. */
export function dimensionHeader(setting: Setting): Record<string, Tags> {
  const isReal = (code: number): boolean => code < 60 || (code >= 140 && code < 150);
  return Object.fromEntries(
    Object.entries(dimensionVariables(setting, 1)).map(([name, [code, value]]) => [
      name,
      [isReal(code) ? 40 : 70, value],
    ]),
  );
}
