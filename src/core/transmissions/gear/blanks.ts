import type { Check, Quantity } from '../../sheet/entry';
import type { Sheet } from '../../sheet/sheet';
import type { Term } from '../../sheet/term';
import type { Materials } from './materials';
import { common, eachGear, type Pair } from './pair';

/** No pinion steel of the table hardens through a thicker bar, so a larger pinion is forged as a disc. */
const LARGEST_BAR = 200;

/** A rim is 8 modules thick, and no steel of a pinion hardens through more than 125 mm. */
export const LARGEST_FORGED_MODULE = 15;

export interface Blank {
  readonly limit: 'Dlim' | 'Slim';
  readonly check: Check;
}

export interface BlankSizes {
  /** The diameter of the pinion's bar. */
  readonly bar: Term;
  /** The thickest section of each gear as a disc. */
  readonly discs: Pair<Term>;
  readonly wheelNote?: string;
}

export function checkBlanks(parent: Sheet, { gears }: Materials, sizes: BlankSizes): Pair<Blank> {
  const sheet = common(parent);
  sheet.heading('blanks');
  const bar = sheet.formula('Dblank', 'mm', { geometry: 'least' })`${sizes.bar}`;
  const isDisc = bar.value > LARGEST_BAR;
  if (isDisc) sheet.remark('mountedPinion', { bar, most: LARGEST_BAR });
  return eachGear(sheet, (gear, member) => {
    const { steel } = gears[member];
    const limit = member === 0 && !isDisc ? 'Dlim' : 'Slim';
    const note = member === 1 && sizes.wheelNote ? gear.say(sizes.wheelNote) : undefined;
    const size: Quantity =
      limit === 'Dlim' ? bar : gear.formula('Sblank', 'mm', { note, geometry: 'least' })`${sizes.discs[member]}`;
    return { limit, check: gear.check('blank', size, '<=', gear.read(limit, steel, limit), { levers: [steel] }) };
  });
}
