// The grid apart from its elements: the cursor, the selection, and what can be done to them.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Problem } from '../../../../src-shared/model/problem.ts';
import { directionOf } from '../../../draft/direction.ts';
import { BLANK_LINE, type DraftLine } from '../../../draft/draft.ts';
import { overlapOf, panelsOf, usesPanels, widePieces } from '../../../draft/panels.ts';
import { locale } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import { directLines, setLinesOrAsk } from './ask-direction.ts';
import { fieldsInUse, gridColumn, type Field, type GridColumn } from './columns.ts';
import * as edits from './line-edits.ts';
import type { Position } from './line-edits.ts';

/** Enough empty rows to fill a tall screen. */
const LEAST_ROWS = 40;
/** In pixels, for what stands beside a cell's value. */
const ROOM_FOR = { panels: 56, allowance: 10, fractions: 38 };

const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

export const useSheet = defineStore('sheet', () => {
  const order = useOrder();
  const { setLines } = order;
  const lines = computed(() => order.draft.lines);
  const unit = computed(() => order.draft.unit);
  /** As one text, so that the columns stay the same objects while a cell is typed. */
  const fields = computed(() => fieldsInUse(lines.value, order.revealed).join());
  const hasPanels = computed(() => usesPanels(order.draft));
  const hasAllowances = computed(() =>
    [order.draft, ...lines.value].some(({ allowance }) => allowance.width !== '' || allowance.length !== ''),
  );
  const columns = computed(() => {
    const forAllowance = hasAllowances.value ? (unit.value === 'in' ? ROOM_FOR.fractions : ROOM_FOR.allowance) : 0;
    const room: Partial<Record<Field, number>> = {
      name: hasPanels.value ? ROOM_FOR.panels : 0,
      width: forAllowance,
      length: forAllowance,
    };
    return (fields.value.split(',') as Field[]).map((field) => gridColumn(field, unit.value, room[field]));
  });
  const rowCount = computed(() => Math.max(LEAST_ROWS, lines.value.length + 1));

  const placed = shallowRef({ cursor: { row: 0, column: 0 }, corner: { row: 0, column: 0 } });
  const inside = ({ row, column }: Position): Position => ({
    row: within(row, rowCount.value),
    column: within(column, columns.value.length),
  });
  const cursor = computed(() => inside(placed.value.cursor));
  /** The selection's far corner. */
  const corner = computed(() => inside(placed.value.corner));
  const range = computed(() => edits.rangeBetween(cursor.value, corner.value));
  const column = computed(() => columns.value[cursor.value.column]);
  const sorted = shallowRef<{ field: Field; descending: boolean; lines: DraftLine[] }>();
  const sorting = computed(() => (sorted.value?.lines === lines.value ? sorted.value : undefined));

  const lineAt = (row: number): DraftLine => lines.value[row] ?? BLANK_LINE;

  function select(from: Position, to = from): void {
    placed.value = { cursor: from, corner: to };
  }

  function selectLines(from: number, to: number): void {
    select({ row: from, column: 0 }, { row: to, column: columns.value.length - 1 });
  }

  /** False where the block is too wide, and then nothing changes. */
  function enter(block: string[][], at: Position = cursor.value): boolean {
    const next = edits.enterBlock(lines.value, block, at, columns.value);
    // A column stays while its last value is being retyped.
    order.revealed.add(column.value.field);
    if (next) setLinesOrAsk(next);
    return next !== undefined;
  }

  function fill(text: string): void {
    enter(edits.fillBlock(range.value, text), { row: range.value.top, column: range.value.left });
  }

  function deleteLines(): void {
    const { top } = range.value;
    if (top >= lines.value.length) return;
    setLines(edits.deleteLines(lines.value, range.value));
    select({ row: top, column: cursor.value.column });
  }

  function clear(): void {
    if (range.value.right - range.value.left + 1 === columns.value.length) deleteLines();
    else fill('');
  }

  function duplicateLines(): void {
    const { top } = range.value;
    const count = Math.min(range.value.bottom + 1, lines.value.length) - top;
    if (count <= 0 || !setLines(edits.duplicateLines(lines.value, range.value))) return;
    select({ ...cursor.value, row: top + count }, { ...corner.value, row: top + 2 * count - 1 });
  }

  function insertLine(): void {
    if (cursor.value.row < lines.value.length) setLines(lines.value.toSpliced(cursor.value.row, 0, BLANK_LINE));
  }

  const isSelected = (row: number): boolean => row >= range.value.top && row <= range.value.bottom;

  /** Lets the selected lines turn, or stops them if the one under the cursor may or must. */
  function toggle(): void {
    const turns = directionOf(lineAt(cursor.value.row)) !== 'asWritten';
    if (range.value.top === range.value.bottom) fill(turns ? 'no' : 'yes');
    else directLines(turns ? 'asWritten' : 'mayTurn', isSelected);
  }

  function sortBy(field: Field): void {
    const descending = sorting.value?.field === field && !sorting.value.descending;
    setLines(edits.sortLines(lines.value, field, descending, locale.value));
    sorted.value = { field, descending, lines: lines.value };
  }

  /** An empty cell is no mistake in the line that is still being typed. */
  function isShown(problem: Problem): boolean {
    if (order.isSubmitted) return true;
    if (problem.code === 'missing') return problem.line !== undefined && problem.line !== cursor.value.row + 1;
    return problem.line !== undefined || (problem.field === undefined && problem.code !== 'noPieces');
  }

  function problemAt(row: number, { covers }: GridColumn): Problem | undefined {
    return covers.map((field) => order.problemAt(field, row + 1)).find((problem) => problem && isShown(problem));
  }

  /** By row, for the pieces that are split. */
  const panelCounts = computed(() => {
    const { draft } = order;
    const counts = new Map<number, number>();
    for (const piece of hasPanels.value ? widePieces(draft) : []) {
      const overlap = overlapOf(draft, piece.row);
      if (typeof overlap === 'number') counts.set(piece.row, panelsOf(piece, overlap, draft.unit).length);
    }
    return counts;
  });

  return {
    lines,
    columns,
    rowCount,
    cursor,
    corner,
    range,
    column,
    sorting,
    problems: computed(() => order.problems.filter(isShown)),
    panelCounts,
    isSelected,
    lineAt,
    problemAt,
    select,
    selectLines,
    enter,
    fill,
    clear,
    deleteLines,
    duplicateLines,
    insertLine,
    toggle,
    sortBy,
  };
});
