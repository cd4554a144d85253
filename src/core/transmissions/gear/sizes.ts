import { normalSizes } from '../../catalog/normal-sizes';
import type { Sheet } from '../../sheet/sheet';
import type { Series } from '../../sheet/table';

/** Below this the normal sizes go by half millimetres. */
const WHOLE_NORMAL_FROM = 12;

/** What a size of the designer's choice is rounded to: `plain`, or under `wholeSizes` a whole normal size. */
export function sizeRow(sheet: Sheet, size: number, plain: Series | number = 1): Series | number {
  if (!sheet.conventions.wholeSizes) return plain;
  return size < WHOLE_NORMAL_FROM || size > Number(normalSizes.values.at(-1)) ? 1 : normalSizes;
}
