/** Lines up rows of cells under the first. Figures go to the right, and the last column is left as it is. */
export function inColumns(rows: readonly (readonly string[])[], align: 'left' | 'right' = 'right'): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column === widths.length - 1
      ? cell
      : align === 'left'
        ? cell.padEnd(widths[column])
        : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  '));
}
