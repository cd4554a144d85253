const TOLERANCE = 1e-6;

export const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
export const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
export const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
export const atan = (ratio) => (Math.atan(ratio) * 180) / Math.PI;
export const acos = (ratio) => (Math.acos(ratio) * 180) / Math.PI;
export const clamp = (x, least, most) => Math.min(Math.max(x, least), most);
export const total = (items, of) => items.reduce((sum, item) => sum + of(item), 0);

/** Reads a row of a book between its keys, and holds its ends. */
export function between(keys, row, x) {
  const upper = keys.findIndex((key) => key >= x);
  if (upper <= 0) return row.at(upper);
  const share = (x - keys[upper - 1]) / (keys[upper] - keys[upper - 1]);
  return row[upper - 1] + share * (row[upper] - row[upper - 1]);
}

/**
 * One part of an answer, beside its calculation by hand. `take` reads a chosen size or a table's figure. The other
 * calls note in `faults` where the answer differs, and return the figure by hand, so that no later line leans on the answer.
 */
export function ledger(values, faults = [], prefix = '') {
  const has = (name) => prefix + name in values;
  const take = (name) => {
    if (!has(name)) faults.push(`${prefix}${name} is missing`);
    return values[prefix + name];
  };
  const holds = (name, isRight, wanted) => {
    if (!isRight) faults.push(`${prefix}${name} is ${values[prefix + name]}, by hand ${wanted}`);
  };
  const is = (name, expected) => {
    holds(name, Math.abs(values[prefix + name] - expected) <= TOLERANCE * (Math.abs(expected) + 1), expected);
    return expected;
  };
  /** A size that was rounded into the given bounds. */
  const within = (name, least, most = Infinity) => {
    const size = take(name);
    holds(name, size >= least - TOLERANCE && size <= most + TOLERANCE, `${least}…${most}`);
    return size;
  };
  return {
    faults,
    has,
    take,
    holds,
    is,
    within,
    /** A size that a textbook rounds to whole millimetres. */
    size: (name, exact) => (Number.isInteger(take(name)) ? within(name, exact - 1, exact + 1) : is(name, exact)),
    /** For a line that the sheet leaves out where it has nothing to say. */
    isIfShown: (name, expected) => (has(name) ? is(name, expected) : expected),
    names: () => Object.keys(values).flatMap((id) => (id.startsWith(prefix) ? id.slice(prefix.length) : [])),
    part: (name) => ledger(values, faults, `${prefix}${name}.`),
  };
}
