/**
 * A way along a line of figures: `+` rises, `-` falls, `+=` and `-=` may also stay level, `=` stays level, and `?` has
 * no order, because its neighbours are different quantities.
 */
const WAYS = {
  '+': (a, b) => b > a,
  '+=': (a, b) => b >= a,
  '-': (a, b) => b < a,
  '-=': (a, b) => b <= a,
  '=': (a, b) => b === a,
  '?': () => true,
};

/** The places, in a line of `[place, figure]`, whose figure does not follow the one before it. Dashes are passed over. */
function breaks(line, way) {
  const filled = line.filter(([, figure]) => typeof figure === 'number');
  return filled.slice(1).flatMap(([place, figure], index) => (WAYS[way](filled[index][1], figure) ? [] : place));
}

/** A grid's order `along` its rows and `down` its columns: one way for all lines, or a way for each by its key. */
function gridFaults({ rows, columns, cells }, { along, down, rowGroups, law }) {
  const rowKeys = rows?.keys ?? [''];
  const cell = (row, column) => cells[rowKeys.indexOf(row)][columns.keys.indexOf(column)];
  const at = (row, column) => [`${row} ${column}`.trim(), cell(row, column)];
  const wayOf = (ways, key) => (typeof ways === 'string' ? ways : ways[key]);
  const groups = rows ? (rowGroups ?? [rowKeys]) : [];
  const places = rowKeys.flatMap((row) => columns.keys.map((column) => [row, column]));
  return [
    ...rowKeys.flatMap((row) =>
      breaks(
        columns.keys.map((column) => at(row, column)),
        wayOf(along, row),
      ),
    ),
    ...columns.keys.flatMap((column) =>
      groups.flatMap((group) =>
        breaks(
          group.map((row) => at(row, column)),
          wayOf(down, column),
        ),
      ),
    ),
    ...places.flatMap(([row, column]) => {
      const [place, figure] = at(row, column);
      return figure === null || !law || law(figure, row, column, cell) ? [] : place;
    }),
  ];
}

/** A catalog's order `down` each shown column, within the rows of one `family`, and the `laws` of each row. */
function catalogFaults({ rows, columns }, { family = () => '', down, laws = {} }) {
  const families = [...new Set(rows.map(family))].map((name) => rows.filter((row) => family(row) === name));
  const unordered = Object.keys(columns).filter(
    (field) => !down[field] && rows.some((row) => typeof row[field] === 'number'),
  );
  return [
    ...unordered.map((field) => `no order is stated for ${field}`),
    ...families.flatMap((members) => [
      ...Object.entries(down).flatMap(([field, way]) =>
        breaks(
          members.map((row) => [`${row.name} ${field}`, row[field]]),
          way,
        ),
      ),
      ...Object.entries(laws).flatMap(([name, holds]) =>
        members.flatMap((row, index) => (holds(row, members[index - 1]) ? [] : `${row.name} ${name}`)),
      ),
    ]),
  ];
}

/** Each size of a series is between `steps[0]` and `steps[1]` times the one before it. */
function seriesFaults({ values }, { steps: [least, most], law = () => true }) {
  const isInStep = (size, index) => !index || (size >= least * values[index - 1] && size <= most * values[index - 1]);
  return values.filter((size, index) => !isInStep(size, index) || !law(size)).map(String);
}

/** The places of a table that break its stated order, sorted. */
export function disorderOf(table, order) {
  const faults = { grid: gridFaults, catalog: catalogFaults, series: seriesFaults }[table.shape](table, order);
  return [...new Set(faults)].sort();
}

export const isNear = (figure, expected, share) => Math.abs(figure - expected) <= share * Math.abs(expected);
export const isBetween = (figure, least, most) => figure >= least && figure <= most;

/** ISO 3: the numbers of the row R`count` are within 1.3 % of the powers of its root of ten. */
export const isPreferred = (count) => (size) =>
  isNear(size, 10 ** (Math.round(count * Math.log10(size)) / count), 0.013);
