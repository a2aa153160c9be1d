import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef } from 'vue';
import type { Revision } from '../../src-shared/api/index.ts';
import { LIMITS } from '../../src-shared/model/limits.ts';
import type { Problem } from '../../src-shared/model/problem.ts';
import { checkDraft, pathOf, placeOf } from '../draft/check-draft.ts';
import { blankDraft, cellAt, draftOfJob, isBlankLine, withCell } from '../draft/draft.ts';
import type { Draft, DraftLine, DraftRoll, Path } from '../draft/draft.ts';
import { draftMaterials, rollsAfterEdit } from '../draft/materials.ts';
import { t } from '../language/translate.ts';
import { useNotices } from '../ui/notices.ts';
import { useSavedRolls } from './saved-rolls.ts';

const UNDO_STEPS = 200;
/** Always the same list, so that an edit to a sound order redraws only its own row. */
const NO_PROBLEMS: Problem[] = [];

export const useOrder = defineStore('order', () => {
  const draft = shallowRef(blankDraft('mm'));
  /** The job in the history that this order is, as it was last read or saved. */
  const savedJob = shallowRef<Revision>();
  /** The draft when replacing it would have lost nothing. */
  const safeDraft = shallowRef<Draft>();
  const earlier = shallowRef<Draft[]>([]);
  const later = shallowRef<Draft[]>([]);
  /** Empty cells are mistakes only once the operator has said that the order is complete. */
  const isSubmitted = ref(false);
  /** A place for the order view to put the cursor in. The view clears it. */
  const wantedPlace = shallowRef<Pick<Problem, 'line' | 'field'>>();
  /** The fields and columns that a simple order does without, once they have been asked for or typed in. */
  const revealed = reactive(new Set<string>());
  let fieldBeingTyped: string | undefined;

  const checked = computed(() => checkDraft(draft.value));
  const job = computed(() => (checked.value.ok ? checked.value.value : undefined));
  const problems = computed(() => (checked.value.ok ? NO_PROBLEMS : checked.value.problems));
  const problemsByPlace = computed(() => new Map(problems.value.map((problem) => [placeOf(problem), problem])));
  const isEmpty = computed(() => draft.value.lines.every(isBlankLine));

  const materials = computed(() => draftMaterials(draft.value));

  function savedRollFor(material: string): DraftRoll | undefined {
    const saved = useSavedRolls().savedRollFor(material);
    if (saved) useNotices().tell(t('roll.found', { material, name: saved.name }));
    return saved && draftOfJob({ unit: saved.unit, roll: saved.roll }).roll;
  }

  /** Changes in a row that name the same `field` are undone together. */
  function change(changes: Partial<Draft>, field?: string): void {
    if (field === undefined || field !== fieldBeingTyped)
      earlier.value = [...earlier.value.slice(-UNDO_STEPS), draft.value];
    fieldBeingTyped = field;
    later.value = [];
    const next = { ...draft.value, ...changes };
    // A whole order brings its own rolls.
    const hasNewLines = changes.lines && !('kerf' in changes && 'stock' in changes);
    draft.value = hasNewLines ? { ...next, ...rollsAfterEdit(draft.value, next, savedRollFor) } : next;
  }

  /** False, once the operator has been told, where they are too many. */
  function setLines(lines: DraftLine[]): boolean {
    const fits = lines.length <= LIMITS.lines;
    if (fits) change({ lines: lines.slice(0, lines.findLastIndex((line) => !isBlankLine(line) || line.rotate) + 1) });
    else useNotices().fail([{ code: 'tooManyLines', params: { limit: LIMITS.lines } }]);
    return fits;
  }

  function step(from: typeof earlier, to: typeof earlier): void {
    const [current, next] = [draft.value, from.value.at(-1)];
    if (!next) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, current];
    draft.value = next;
    fieldBeingTyped = undefined;
    if (next.lines === current.lines) return;
    const changed = next.lines.findIndex((line, index) => line !== current.lines[index]);
    wantedPlace.value = { line: (changed < 0 ? next.lines.length : changed) + 1 };
  }

  /** Puts another order on the desk. */
  function open(next: Draft, saved?: Revision): void {
    draft.value = safeDraft.value = next;
    savedJob.value = saved;
    earlier.value = later.value = [];
    isSubmitted.value = false;
    revealed.clear();
    fieldBeingTyped = undefined;
    wantedPlace.value = { line: 1, field: 'name' };
  }

  function pointAtProblem(problem: Problem): void {
    isSubmitted.value = true;
    const { line, field } = problem;
    wantedPlace.value = field === undefined ? { line: line ?? 1, field: 'name' } : { line, field: pathOf(problem) };
  }

  function reveal(path: Path): void {
    revealed.add(path);
    wantedPlace.value = { field: path };
  }

  return {
    draft,
    savedJob,
    safeDraft,
    isSubmitted,
    wantedPlace,
    job,
    problems,
    isEmpty,
    materials,
    revealed,
    reveal,
    shows: (path: Path) => revealed.has(path) || cellAt(draft.value, path) !== '',
    savedRollFor,
    canUndo: computed(() => earlier.value.length > 0),
    canRedo: computed(() => later.value.length > 0),
    problemAt: (field: string, line?: number) => problemsByPlace.value.get(placeOf({ line, field })),
    change,
    set: (path: Path, cell: unknown) => change(withCell(draft.value, path, cell), path),
    setLines,
    undo: () => step(earlier, later),
    redo: () => step(later, earlier),
    open,
    pointAtProblem,
  };
});
