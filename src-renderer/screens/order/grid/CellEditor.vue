<script setup lang="ts">
// The grid's one input. It rests unseen on the cursor with the cell's text selected, so that typing, dead keys
// and the clipboard all work as in any field, and scrolling never takes the focus away.
import { computed, onBeforeUnmount, onMounted, ref, useId, useTemplateRef, watch } from 'vue';
import { materialKey } from '../../../../src-shared/model/materials.ts';
import { causeText } from '../../../language/problems.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import { useSavedRolls } from '../../../stores/saved-rolls.ts';
import { copySelection, paste } from './clipboard.ts';
import { sizePairIn, type Position } from './line-edits.ts';
import { useSheet } from './sheet.ts';

const ROWS_PER_PAGE = 12;

const emit = defineEmits<{ touched: [] }>();
const sheet = useSheet();
const order = useOrder();
const savedRolls = useSavedRolls();
const input = useTemplateRef('input');
const noteId = useId();

/** While `typing`, the arrows enter the cell and move on. While `amending`, they move in its text. */
const mode = ref<'resting' | 'typing' | 'amending'>('resting');
const cellText = computed(() => sheet.column.write(sheet.lineAt(sheet.cursor.row)));
const cause = computed(() => causeText(sheet.problemAt(sheet.cursor.row, sheet.column)));
/** Enter goes back to the column where a run of Tabs began. */
let tabbedFrom: number | undefined;
/** After Escape, Tab leaves the grid. */
let hasEscaped = false;

function rest(): void {
  mode.value = 'resting';
  if (!input.value) return;
  input.value.value = cellText.value;
  input.value.setSelectionRange(0, cellText.value.length);
}

function commit(): void {
  const text = input.value?.value ?? '';
  if (mode.value !== 'resting' && text !== cellText.value) sheet.enter([[text]]);
  rest();
}

function amend(): void {
  mode.value = 'amending';
  input.value?.setSelectionRange(cellText.value.length, cellText.value.length);
}

function moveTo(position: Position, extend = false): void {
  commit();
  tabbedFrom = undefined;
  if (extend) sheet.select(sheet.cursor, position);
  else sheet.select(position);
}

/** False where the focus should leave the grid. */
function tab(backwards: boolean): boolean {
  const { row, column } = sheet.cursor;
  const start = tabbedFrom ?? column;
  const fillsBoth = sheet.column.field === 'width' && sizePairIn(input.value?.value ?? '', sheet.column);
  commit();
  const width = sheet.columns.length;
  const next = row * width + column + (backwards ? -1 : fillsBoth ? 2 : 1);
  if (hasEscaped || next < 0 || (!backwards && next % width === 0 && row >= sheet.lines.length)) return false;
  moveTo({ row: Math.floor(next / width), column: next % width });
  if (sheet.cursor.row === row) tabbedFrom = start;
  return true;
}

function destination({ key, shiftKey }: KeyboardEvent, far: boolean): Position | undefined {
  const { row, column } = shiftKey ? sheet.corner : sheet.cursor;
  const [lastRow, lastColumn] = [Math.max(0, sheet.lines.length - 1), sheet.columns.length - 1];
  const vertical: Record<string, Position> = {
    ArrowUp: { row: far ? 0 : row - 1, column },
    ArrowDown: { row: far ? lastRow : row + 1, column },
    PageUp: { row: row - ROWS_PER_PAGE, column },
    PageDown: { row: row + ROWS_PER_PAGE, column },
  };
  const horizontal: Record<string, Position> = {
    ArrowLeft: { row, column: far ? 0 : column - 1 },
    ArrowRight: { row, column: far ? lastColumn : column + 1 },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? lastRow : row, column: lastColumn },
  };
  const isTextKey = mode.value === 'amending' || (mode.value === 'typing' && (shiftKey || !key.startsWith('Arrow')));
  return vertical[key] ?? (isTextKey ? undefined : horizontal[key]);
}

function restingAction({ key, shiftKey }: KeyboardEvent, control: boolean): (() => void) | undefined {
  const { row } = sheet.cursor;
  if (key === ' ' && shiftKey) return () => sheet.selectLines(row, sheet.corner.row);
  if (key === ' ' && sheet.column.align === 'center') return sheet.toggle;
  if (key === 'Delete' || key === 'Backspace') return control ? sheet.deleteLines : sheet.clear;
  if (key === 'F2') return amend;
  if (!control || shiftKey) return undefined;
  if (key === 'a') return () => sheet.selectLines(0, Math.max(0, sheet.lines.length - 1));
  if (key === 'i') return sheet.insertLine;
  return key === 'd' ? sheet.duplicateLines : undefined;
}

/** True where the key has been dealt with. */
function press(event: KeyboardEvent): boolean {
  const control = event.ctrlKey || event.metaKey;
  if (event.key === 'Tab') return !control && tab(event.shiftKey);
  if (event.key !== 'Shift') hasEscaped = event.key === 'Escape' && mode.value === 'resting';
  if (event.key === 'Escape') return (rest(), true);
  if (event.key === 'Enter' && !control) {
    moveTo({ row: sheet.cursor.row + (event.shiftKey ? -1 : 1), column: tabbedFrom ?? sheet.cursor.column });
    return true;
  }
  const target = destination(event, control);
  if (target) return (moveTo(target, event.shiftKey), true);
  const action = mode.value === 'resting' ? restingAction(event, control) : undefined;
  action?.();
  return action !== undefined;
}

function onKeydown(event: KeyboardEvent): void {
  if (event.isComposing || event.altKey || !press(event)) return;
  event.preventDefault();
  emit('touched');
}

/** As a spreadsheet does: the rest of the one material that begins this way is proposed, selected. */
function completeMaterial(field: HTMLInputElement): void {
  const typed = field.value;
  const known = [...order.materials.map(({ name }) => name), ...savedRolls.all.map(({ roll }) => roll.material ?? '')];
  const fitting = known.filter((name) => name.toLowerCase().startsWith(typed.toLowerCase()));
  if (new Set(fitting.map(materialKey)).size !== 1 || field.selectionStart !== typed.length) return;
  field.value = fitting[0];
  field.setSelectionRange(typed.length, fitting[0].length);
}

function onInput({ inputType, isComposing, data }: InputEvent): void {
  if (mode.value === 'resting') mode.value = 'typing';
  const isOneKey = inputType === 'insertText' && data?.length === 1 && !isComposing;
  if (isOneKey && sheet.column.field === 'material') completeMaterial(input.value!);
  emit('touched');
}

function onCopy(event: ClipboardEvent): void {
  if (mode.value !== 'resting') return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', copySelection());
  if (event.type === 'cut') sheet.clear();
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (mode.value !== 'resting' && !/[\t\n]./.test(text)) return;
  event.preventDefault();
  rest();
  void paste(text);
}

function onBlur(): void {
  commit();
  hasEscaped = false;
}

// At once, because the next key may come before the next render.
watch([cellText, () => sheet.cursor.row, () => sheet.cursor.column], rest, { flush: 'sync' });
onMounted(rest);
onBeforeUnmount(commit);

defineExpose({ moveTo, amend, focus: () => input.value?.focus({ preventScroll: true }) });
</script>

<template>
  <div class="editor" :class="[mode, sheet.column.align]">
    <input
      ref="input"
      data-start
      :data-resting="mode === 'resting' ? '' : undefined"
      :aria-label="t('grid.cell', { column: t(`grid.${sheet.column.field}`), line: sheet.cursor.row + 1 })"
      :aria-invalid="Boolean(cause)"
      :aria-describedby="noteId"
      autocomplete="off"
      spellcheck="false"
      @keydown="onKeydown"
      @input="onInput"
      @change="commit"
      @focus="mode === 'resting' && rest()"
      @blur="onBlur"
      @copy="onCopy"
      @cut="onCopy"
      @paste="onPaste"
    />
    <p :id="noteId" :class="cause ? 'cause small' : 'unseen'">{{ cause ?? t('grid.keys') }}</p>
  </div>
</template>

<style scoped>
.editor {
  position: relative;
  outline: 2px solid var(--line-strong);
  outline-offset: -1px;
  border-radius: 2px;
}

.editor:focus-within {
  outline-color: var(--accent);
}

input {
  width: 100%;
  height: 100%;
  padding: 0 10px;
  border: 0;
  outline: none;
  background: var(--surface);
  pointer-events: auto;
}

.end input {
  text-align: right;
}

.resting input {
  opacity: 0;
  pointer-events: none;
}

.cause {
  position: absolute;
  top: calc(100% + 5px);
  display: none;
  width: max-content;
  max-width: 290px;
  padding: 6px 10px;
  border: 1px solid var(--danger);
  border-radius: var(--radius);
  background: var(--danger-soft);
  color: var(--danger);
  overflow-wrap: anywhere;
}

.editor:not(.start) .cause {
  right: 0;
}

.resting:focus-within .cause {
  display: block;
}
</style>
