import type { ReadInputs } from '../../calculator';
import type { Form } from '../../input/field';
import type { Entry, Trial } from '../../sheet/entry';
import { Sheet } from '../../sheet/sheet';
import { rowNamed } from '../../sheet/table';
import type { Comparison, Outcome } from './design';
import { materialForSpeed } from './materials';
import { wheelMaterials, type WheelMaterial } from './tables';

/** How much larger than in the yardstick bronze a gear of a cheaper material may be, in per cent of aw. */
const MOST_GROWTH = 12;
const YARDSTICK = rowNamed(wheelMaterials, 'BrO10F1-chill');
const TIN_FREE = rowNamed(wheelMaterials, 'BrA9Zh3L-chill');

type Run = (sheet: Sheet, read: ReadInputs) => void;

interface Attempt extends Outcome {
  readonly entries: Entry[];
  readonly material?: WheelMaterial;
}

interface Decision {
  readonly taken: Attempt;
  readonly rejected: readonly Trial[];
}

function comparing(read: ReadInputs, prefix: string, comparison: Comparison): ReadInputs {
  return (form) => (form.prefix === prefix && 'wheelMaterial' in form.fields ? { ...read(form), comparison } : read(form));
}

/** The material of the speed class, then tin-free bronze in place of iron, and failing those the yardstick. */
function decide(
  sheet: Sheet,
  yardstick: Attempt,
  attempt: (material: WheelMaterial | undefined, mostAw: number) => Attempt | undefined,
): Decision {
  const bySpeed = materialForSpeed(yardstick.vs0.value);
  const mostAw = yardstick.aw.value * (1 + MOST_GROWTH / 100);
  const rejected: Trial[] = [];
  const cheaper = bySpeed === YARDSTICK ? [] : bySpeed?.group === 'iron' ? [undefined, TIN_FREE] : [undefined];
  for (const material of cheaper) {
    const tried = material && material.name === rejected[0]?.values[0]?.value ? undefined : attempt(material, mostAw);
    if (!tried) continue;
    if (tried.isSound && tried.aw.value <= mostAw) return { taken: tried, rejected };
    const reason = sheet.say(tried.isSound ? 'reasons.bulky' : 'reasons.unsound', { growth: MOST_GROWTH });
    rejected.push({ values: [tried.wheel, tried.aw], failed: [], reason });
  }
  return { taken: yardstick, rejected };
}

/** Puts the comparison under the line that names the material. */
function explain(sheet: Sheet, yardstick: Attempt, { taken, rejected }: Decision): void {
  const { entries } = sheet.ledger;
  const end = entries.length;
  const view = sheet.within({ page: taken.wheel.page });
  const params = { aw: taken.aw.value, yardstick: yardstick.aw.value, growth: MOST_GROWTH };
  view.trials('materials', rejected);
  if (taken.wheel.row !== YARDSTICK) view.remark('compactEnough', params);
  else if (rejected.length) view.remark('tinForSize', params);
  const line = entries.findIndex(({ id }) => id === taken.wheel.id);
  const added = entries.splice(end);
  if (line >= 0) entries.splice(line + 1, 0, ...added);
}

/**
 * Under `wormBronze: compact`, chooses the rim of the worm gear that `form` describes. The whole calculation is
 * worked in each material, as in a drive the motor and the shafts also have a say in the gear's size.
 */
export function withCompactWorm(run: Run, form: Form): Run {
  const { prefix } = form;
  return (root, read) => {
    const sheet = root.within({ namespace: 'worm', prefix });
    if (sheet.conventions.wormBronze !== 'compact' || read(form).wheelMaterial || sheet.isPinned('wheelMaterial')) {
      return run(root, read);
    }
    const attempt = (material: WheelMaterial | undefined, mostAw: number): Attempt | undefined => {
      const entries: Entry[] = [];
      let outcome: Outcome | undefined;
      const trial = { mostAw, report: (latest: Outcome): void => void (outcome = latest) };
      run(new Sheet({ ...root.ledger, entries }, root.scope), comparing(read, prefix, { material, trial }));
      return outcome && { ...outcome, entries, material };
    };
    const yardstick = attempt(YARDSTICK, Infinity);
    if (!yardstick?.isSound) return run(root, read);
    const decision = decide(sheet, yardstick, attempt);
    const { material, entries } = decision.taken;
    const hasOwnPins = [...root.ledger.pins.keys()].some((id) => id.startsWith(prefix));
    if (hasOwnPins) run(root, comparing(read, prefix, { material }));
    else for (const entry of entries) root.ledger.entries.push(entry);
    explain(sheet, yardstick, decision);
  };
}
