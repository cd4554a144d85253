import { numberField, optionalOption, type NumberField } from '../../input/field';
import type { Picked, Quantity } from '../../sheet/entry';
import type { Sheet } from '../../sheet/sheet';
import { rowNamed } from '../../sheet/table';
import { frictionSheet } from './grip';
import { metricThreads, type Thread } from './tables';

/** The minor diameter of a metric thread is this many pitches under its nominal one. */
const THREAD_DEPTH = 1.0825;

export const threadField = optionalOption(
  metricThreads.rows.map(({ name }) => name),
  { label: 'friction-joints:steps.thread', literal: true },
);

export function screwYieldField(initial: number): NumberField<number> {
  return numberField('MPa', initial, { label: 'friction-joints:steps.screwYield', usual: [200, 1100] });
}

export interface ScrewWishes {
  readonly thread?: string;
  readonly screwYield: number;
}

export interface Screw {
  readonly thread: Picked<Thread>;
  readonly diameter: Quantity;
}

/** The thread that stands being tightened to `force`. */
export function sizeScrew(parent: Sheet, force: Quantity, given: ScrewWishes): Screw {
  const sheet = frictionSheet(parent);
  sheet.heading('screw');
  const sigmaY = sheet.given('screwYield', 'MPa', given.screwYield);
  const safety = sheet.choose('screwSafety', '', 2.5, { range: [1.5, 4], note: sheet.say('notes.screwSafety') });
  const allowed = sheet.formula('screwAllow', 'MPa')`${sigmaY} / ${safety}`;
  const note = sheet.say('notes.twist');
  const needed = sheet.formula('minorMin', 'mm', { note })`sqrt(4 * 1.3 * ${force} / (pi * ${allowed}))`;
  const row = given.thread
    ? rowNamed(metricThreads, given.thread)
    : metricThreads.rows.find(({ d, pitch }) => d - THREAD_DEPTH * pitch >= needed.value);
  const fault = sheet.say('problems.noThread', { needed });
  const thread = sheet.pick('thread', metricThreads, row, { basis: given.thread ? [] : [needed], fault });
  const diameter = sheet.read('threadDiameter', thread, 'd', { geometry: 'exact' });
  const pitch = sheet.read('pitch', thread, 'pitch');
  const minor = sheet.formula('minor', 'mm', { geometry: 'most' })`${diameter} - ${THREAD_DEPTH} * ${pitch}`;
  const sigma = sheet.formula('screwStress', 'MPa')`4 * 1.3 * ${force} / (pi * ${minor}^2)`;
  sheet.check('screw', sigma, '<=', allowed, { levers: [thread] });
  return { thread, diameter };
}
