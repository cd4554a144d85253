import type { Quantity } from '../../sheet/entry';
import type { Sheet } from '../../sheet/sheet';
import { term } from '../../sheet/term';
import { GRAVITY, type Liquid } from './liquid';

export interface TankShell {
  readonly H: Quantity;
  readonly r: Quantity;
  readonly courses: Quantity;
  readonly sheetWidth: Quantity;
}

export interface CourseRules {
  readonly bottomResistance: Quantity;
  readonly resistance: Quantity;
  readonly corrosion: Quantity;
  readonly tolerance: Quantity;
  readonly tLeast: Quantity;
}

export interface Course {
  readonly head: Quantity;
  readonly tMin: Quantity;
  readonly t: Quantity;
}

/** Sizes the courses from the bottom up: each one stiffens the lower edge of the next. */
export function sizeCourses(parent: Sheet, shell: TankShell, liquid: Liquid, rules: CourseRules): Course[] {
  const { H, r, courses, sheetWidth } = shell;
  const { corrosion, tolerance, tLeast } = rules;
  const sized: Course[] = [];
  for (let number = 1; number <= courses.value; number += 1) {
    const sheet = parent.indexed(number).within({ depth: 1 });
    const below = sized.at(-1);
    sheet.heading('course');
    const head = below
      ? sheet.formula('head', 'mm', { geometry: 'exact' })`${below.head} - ${sheetWidth}`
      : sheet.carry('head', H);
    const edge =
      below &&
      sheet.formula('edgeZone', 'mm', {
        zero: true,
        note: number === 2 ? sheet.say('notes.edgeZone') : undefined,
      })`sqrt(${r} * (${below.tMin} - ${corrosion} - ${tolerance}))`;
    const depth = edge ? term`${head} - ${edge}` : head;
    const p = sheet.formula('p', 'MPa', {
      fault: sheet.say('problems.edgeZone'),
    })`${liquid.density} * ${GRAVITY} * ${depth} * 10^-9 + 1.2 * ${liquid.overpressure}`;
    const R = below ? rules.resistance : rules.bottomResistance;
    const tMin = sheet.formula('tMin', 'mm')`${p} * ${r} / ${R} + ${corrosion} + ${tolerance}`;
    const tNeeded = sheet.formula('tNeeded', 'mm')`max(${tMin}, ${tLeast})`;
    const t = sheet.roundUp('t', tNeeded, 1);
    sheet.check('course', t, '>=', tNeeded, { levers: [t] });
    sized.push({ head, tMin, t });
  }
  return sized;
}
