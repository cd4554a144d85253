import { ancestorsOf } from '../../../src/core/sheet/graph';
import { byDepth } from '../../support/depth';
import { run } from '../../support/run';

const SIZE_UNITS = ['mm', 'mm2', 'mm3', 'mm4', 'm', 'm2', 'm3', 'deg'];
const FACTORS = byDepth([0.5, 0.88, 1.12, 2], [0.5, 0.88, 0.97, 1.03, 1.12, 2]);

/** Lengths, areas, angles and rows of catalogs. Counts and shifts have no unit, so a family names them in `also`. */
function isSize(step) {
  return step.kind === 'selection' ? step.catalog !== undefined : SIZE_UNITS.includes(step.unit);
}

/** Other values for a step: a row's neighbours and the ends of its catalog, or a number scaled. A count stays whole. */
function valuesOff(step, factors) {
  const { value, options, unit } = step;
  let tried;
  if (step.kind === 'selection') {
    const index = options.indexOf(value);
    tried = [options[index - 1], options[index + 1], options[0], options.at(-1)];
  } else if (value === 0) tried = factors.map((factor) => factor - 1);
  else if (unit === '' && Number.isInteger(value)) {
    tried = factors.map((factor) => (factor < 1 ? Math.floor : Math.ceil)(value * factor));
  } else tried = factors.map((factor) => Number((value * factor).toPrecision(4)));
  return [...new Set(tried)].filter((one) => one !== undefined && one !== value);
}

function pinSets(sizes, factors, pairs) {
  const singles = sizes.flatMap((step) => valuesOff(step, factors).map((value) => ({ [step.id]: value })));
  // Strides of two primes spread the pairs over the list, the same in every run.
  const single = (index) => singles[index % singles.length];
  const doubles = Array.from({ length: pairs }, (_, index) => ({ ...single(index * 37), ...single(index * 101 + 7) }));
  return [...singles, ...doubles];
}

function restsOn(check, pins) {
  const steps = [...ancestorsOf(check), ...check.levers];
  return steps.some((step) => step.id in pins);
}

/**
 * Pins each size of each request off its value in turn, and lists the trials that gave an impossible part with no
 * problem and no failed check resting on the pin. A sound calculator gives `[]`.
 *
 * - `requests` are `given` records. Each must give a sound part, with no problem, before any pin.
 * - `faultsOf(values, given)` lists, as texts, what makes the part impossible. Falsy items are dropped.
 * - `only` is a pattern of the ids to pin, such as one stage of a drive. `also` is one of further ids that are sizes.
 * - `pins` stand in every trial. `pairs` is how many trials of each request pin two sizes at once.
 */
export function unguardedPins(id, requests, faultsOf, options = {}) {
  const { only = /./, also, pins: standing = {}, factors = FACTORS, pairs = byDepth(10, 100) } = options;
  return requests.flatMap((given) => {
    const request = `${id} ${JSON.stringify(given)}`;
    const plain = run(id, given, standing);
    const steps = [...plain.calculation.values.values()];
    const sizes = steps.filter((step) => only.test(step.id) && (isSize(step) || also?.test(step.id)));
    const unsound = plain.problems.length
      ? plain.problems.map((problem) => `${problem.id}: ${problem.text}`)
      : [...faultsOf(plain.values, given).filter(Boolean), ...(sizes.length ? [] : ['no size to pin'])];
    if (unsound.length) return `${request} before any pin: ${unsound.join('; ')}`;

    return pinSets(sizes, factors, pairs).flatMap((pins) => {
      const { values, problems, calculation } = run(id, given, { ...standing, ...pins });
      const faults = problems.length ? [] : faultsOf(values, given).filter(Boolean);
      const failed = calculation.checks.filter((check) => check.verdict === 'fail');
      if (!faults.length || failed.some((check) => restsOn(check, pins))) return [];
      const verdict = failed.length ? `only ${failed.map((check) => check.id).join(', ')} failed` : 'all passed';
      return `${request} ${JSON.stringify(pins)}: ${faults.join('; ')} (${verdict})`;
    });
  });
}

/** A fault unless `actual` is `expected`, to within what rounding by hand takes. */
export function differs(name, actual, expected, slack = Math.max(0.06, 0.001 * Math.abs(expected))) {
  return !(Math.abs(actual - expected) <= slack) && `${name} is ${actual}, not ${expected}`;
}

/** A fault unless `actual` is at most `limit`. */
export function exceeds(name, actual, limit, slack = 0.06) {
  return !(actual <= limit + slack) && `${name}: ${actual} is over ${limit}`;
}

/** The values of each part whose ids start with a match of `prefix`, under their own short names. */
export function partsOf(values, prefix) {
  const parts = {};
  for (const [id, value] of Object.entries(values)) {
    const [start] = id.match(prefix) ?? [];
    if (start) (parts[start] ??= {})[id.slice(start.length)] = value;
  }
  return Object.values(parts);
}
