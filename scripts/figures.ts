// How the measuring scripts say what they found.
import { availableParallelism, cpus } from 'node:os';

/** The shift of every geometric mean of times, so that the scripts' figures can be compared. */
export const SHIFT_SECONDS = 0.1;

export function hardware(): string {
  return `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`;
}

export function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** The shift keeps the smallest values from ruling the mean. */
export function shiftedGeometricMean(values: readonly number[], shift: number): number {
  return Math.exp(mean(values.map((value) => Math.log(value + shift)))) - shift;
}

/** A Markdown table, with the first column to the left and the figures to the right. */
export function markdownTable(rows: readonly (readonly (string | number)[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => String(row[column]).length)));
  const pad = (cell: string | number, column: number): string =>
    column === 0 ? String(cell).padEnd(widths[0]) : String(cell).padStart(widths[column]);
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}
