import { normalSizes } from '../../catalog/normal-sizes';
import { parseNumber } from '../../input/parse-number';
import type { Sheet } from '../../sheet/sheet';
import type { Series } from '../../sheet/table';
import type { Unit } from '../../sheet/units';

/** Below this the normal sizes go by half millimetres. */
const WHOLE_NORMAL_FROM = 12;

/** What a size of the designer's choice is rounded to: `plain`, or under `wholeSizes` a whole normal size. */
export function sizeRow(sheet: Sheet, size: number, plain: Series | number = 1): Series | number {
  if (!sheet.conventions.wholeSizes) return plain;
  return size < WHOLE_NORMAL_FROM || size > Number(normalSizes.values.at(-1)) ? 1 : normalSizes;
}

/** A pin ahead of its step, for the choices that must suit it. The step itself reports a faulty pin. */
export function pinnedSize(sheet: Sheet, name: string, unit: Unit = 'mm'): number | undefined {
  const { pins, language } = sheet.ledger;
  const pin = pins.get(sheet.idOf(name));
  const size = pin === undefined ? undefined : parseNumber(pin, unit, language);
  return typeof size === 'number' && size > 0 ? size : undefined;
}
