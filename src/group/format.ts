import * as z from 'zod/mini';
import { say, type Message } from '../core/sheet/message';
import type { Group } from './group';
import type { Range } from './ranges';

const VERSION = 1;

/** The generator's form, as typed. */
export interface Recipe {
  readonly ranges: readonly Range[];
  readonly count: string;
  readonly seed: string;
}

export interface Work {
  readonly group?: Group;
  readonly recipe?: Recipe;
}

/** A teacher's work on one project. */
export interface Desk extends Work {
  /** Other versions, left when two tabs changed the same part at once. */
  readonly setAside?: readonly Work[];
}

const text = z.string();
const place = z.int().check(z.nonnegative());
const meaning = z.optional(z.enum(['decimal', 'thousands']));

const groupShape = z.object({
  title: text,
  task: text,
  sheets: z.array(
    z.object({
      name: text,
      cells: z.array(z.array(z.union([text, z.number()]))),
      isCommaSeparated: z.optional(z.boolean()),
      merges: z.optional(z.array(z.tuple([place, place, place, place]))),
      hidden: z.optional(z.object({ rows: z.array(place), columns: z.array(place) })),
      isActive: z.optional(z.boolean()),
    }),
  ),
  sheet: place,
  layout: z.object({ direction: z.enum(['rows', 'columns']), first: place, last: place }),
  columns: z.array(z.object({ target: text, unit: z.optional(text) })),
  meanings: z.object({ ',': meaning, '.': meaning }),
  isConfirmed: z.boolean(),
  results: z.optional(z.array(text)),
});

const rangeShape = z.object({ id: text, from: text, to: text, step: text, options: z.array(text) });

const workShape = z.object({
  group: z.optional(groupShape),
  recipe: z.optional(z.object({ ranges: z.array(rangeShape), count: text, seed: text })),
});

const deskShape = z.extend(workShape, { setAside: z.optional(z.array(workShape)) });

export interface DeskReading {
  readonly desk?: Desk;
  readonly problem?: Message;
}

export function writeDesk(desk: Desk): unknown {
  return { version: VERSION, ...desk };
}

export function readDesk(record: unknown): DeskReading {
  if (record === undefined) return {};
  const version = z.object({ version: z.int() }).safeParse(record).data?.version;
  if (version !== undefined && version > VERSION) return { problem: say('class:storage.newer') };
  const desk = deskShape.safeParse(record).data;
  return desk && version ? { desk } : { problem: say('class:storage.damaged') };
}
