import type { Check, Quantity } from './entry';
import type { Sheet } from './sheet';
import { evaluate, quantitiesOf, type Operand } from './term';
import { judge } from './verdict';

/**
 * A condition that the method keeps by itself, so that only a pin can break it. While it holds it stays off the sheet.
 * A limit that is a formula is recorded as the step `<name>Limit`.
 */
export function guard(
  sheet: Sheet,
  name: string,
  actual: Quantity,
  relation: Check['relation'],
  limit: Operand,
): Check | undefined {
  if (judge({ actual, relation, limit: evaluate(limit), allowance: 0 }).verdict !== 'fail') return undefined;
  const bound =
    typeof limit === 'object' && limit.kind === 'term'
      ? sheet.formula(`${name}Limit`, actual.unit, { signed: true })`${limit}`
      : limit;
  return sheet.check(name, actual, relation, bound, { levers: [actual, ...quantitiesOf(limit)] });
}
