/** Far above a real stream of students. Past these a table is refused, never cut short. */
export const limits = {
  megabytes: 5,
  unpackedMegabytes: 40,
  /** For reading a file. */
  seconds: 20,
  /** Rows or columns of a sheet, empty ones included. */
  lines: 5000,
  cells: 200_000,
  variants: 1000,
  columns: 200,
  results: 150,
  /** Steps of a load chart, or rows of another list, that columns can fill. */
  listRows: 10,
} as const;

export const TABLE_ENDINGS = ['.xlsx', '.xlsm', '.xls', '.ods', '.csv', '.tsv'];
