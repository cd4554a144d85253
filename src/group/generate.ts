import { say, type Message } from '../core/sheet/message';
import { assemble } from './assemble';
import { placedCaptionText } from './caption';
import { typedTitle, type Group } from './group';
import type { Base } from './inputs';
import { jobOf } from './key/results';
import type { Solve } from './key/solve';
import type { Axis } from './ranges';
import { sharedPins } from './variants';

export interface Order {
  readonly axes: readonly Axis[];
  readonly count: number;
  readonly seed: number;
}

export interface Harvest {
  readonly rows: readonly (readonly (number | string)[])[];
  readonly tried: number;
  /** Why there are fewer than were asked for. */
  readonly shortfall?: Message;
}

const TRIES_A_VARIANT = 10;
const SPARE_TRIES = 100;

/** Mulberry32: the same seed gives the same variants in every browser. */
function randomFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Draws combinations, none twice, and keeps those that pass every check. */
export async function generate(
  base: Base,
  { axes, count, seed }: Order,
  solve: Solve,
  onProgress?: (soFar: Harvest) => void,
): Promise<Harvest> {
  const random = randomFrom(seed);
  const combinations = axes.reduce((product, { size }) => product * size, 1);
  const most = Math.min(combinations, TRIES_A_VARIANT * count + SPARE_TRIES);
  const pins = sharedPins(
    base,
    axes.map(({ input }) => input),
  );
  const seen = new Set<string>();
  const rows: (number | string)[][] = [];
  let reason: Message | undefined;
  while (rows.length < count && seen.size < most) {
    const row = axes.map((axis) => axis.at(Math.floor(random() * axis.size)));
    if (seen.has(row.join())) continue;
    seen.add(row.join());
    const { given, idle } = assemble(
      base,
      axes.map(({ input }, index) => ({ input, value: row[index] })),
    );
    if (idle[0]) {
      const name = placedCaptionText(idle[0], base.voices[0].wording);
      return {
        rows: [],
        tried: seen.size,
        shortfall: say('class:faults.ofInput', { name, cause: say('input:mixedWays') }),
      };
    }
    const { verdict, reasons } = await solve(jobOf(base, { given, pins }, []));
    if (verdict === 'pass') rows.push(row);
    else reason ??= reasons[0];
    onProgress?.({ rows, tried: seen.size });
  }
  const tried = seen.size;
  if (rows.length === count) return { rows, tried };
  const shortfall = say(`class:generate.${tried === combinations ? 'exhausted' : 'gaveUp'}`, {
    ...{ found: rows.length, wanted: count, tried },
    example: reason ? say('class:generate.example', { reason }) : '',
  });
  return { rows, tried, shortfall };
}

/** Generated variants become a table like any other, whose columns need no confirming. */
export function groupOfHarvest(base: Base, { axes, seed }: Order, { rows }: Harvest, earlier?: Group): Group {
  const { wording } = base.voices[0];
  const header = [
    wording.text(say('class:roles.variant')),
    ...axes.map(({ input }) => placedCaptionText(input, wording)),
  ];
  return {
    title: typedTitle(base, earlier) || wording.text(say('class:generate.named', { seed: String(seed) })),
    task: earlier?.task ?? '',
    results: earlier?.results,
    sheets: [{ name: '', cells: [header, ...rows.map((row, index) => [index + 1, ...row])] }],
    sheet: 0,
    layout: { direction: 'rows', first: 0, last: 0 },
    columns: ['@variant', ...axes.map(({ input }) => input.id)].map((target) => ({ target, unit: '' })),
    meanings: {},
    isConfirmed: true,
  };
}
