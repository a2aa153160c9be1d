// The search and its results, which stay as they are while the operator is in another view.
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { HistoryPage, SavedJob } from '../../src-shared/api/index.ts';
import { problemsText } from '../language/problems.ts';
import { t } from '../language/translate.ts';
import { useNotices } from '../ui/notices.ts';
import { ask, backEnd } from './back-end.ts';
import { jobTitle, mainPlanOf } from './saved-plans.ts';

export const PAGE_SIZE = 50;
const NO_FILTER = { text: '', from: '', to: '' };
/** A date field lets a year of up to six digits through. */
const WHOLE_DAY = /^\d{4}-/;

export const useHistory = defineStore('history', () => {
  const filter = reactive({ ...NO_FILTER });
  const offset = ref(0);
  const page = shallowRef<HistoryPage>();
  const failure = ref('');
  const currentId = ref<number>();
  const current = shallowRef<SavedJob>();
  /** The jobs to combine, in the order in which they were ticked. */
  const ticked = ref<number[]>([]);
  /** The jobs deleted since the start, for Ctrl+Z to bring back one by one. */
  let deleted: number[] = [];
  let searches = 0;

  const isFiltered = computed(() => Object.values(filter).some(Boolean));
  const mainPlan = computed(() => current.value && mainPlanOf(current.value));

  async function choose(jobId: number | undefined): Promise<void> {
    currentId.value = jobId;
    const saved = jobId === undefined ? undefined : await ask('job.get', { jobId });
    if (currentId.value === jobId) current.value = saved;
  }

  /** Keeps the current job if it is still listed, and otherwise takes the row at `place`. */
  async function search(place = 0): Promise<void> {
    const turn = ++searches;
    const [from, to] = [filter.from, filter.to].map((day) => (WHOLE_DAY.test(day) ? day : undefined));
    const query = { text: filter.text, from, to, offset: offset.value, limit: PAGE_SIZE };
    const found = await backEnd.call('history.search', query);
    if (turn !== searches) return;
    failure.value = found.ok ? '' : problemsText(found.problems);
    if (found.ok && found.value.rows.length === 0 && offset.value > 0) return turnTo(offset.value - PAGE_SIZE);
    page.value = found.ok ? found.value : undefined;
    const ids = page.value?.rows.map((row) => row.jobId) ?? [];
    await choose(ids.find((id) => id === currentId.value) ?? ids.at(place) ?? ids.at(-1));
  }

  function turnTo(firstRow: number): Promise<void> {
    offset.value = firstRow;
    return search();
  }

  watch(filter, () => turnTo(0));

  async function undelete(jobId = deleted.at(-1)): Promise<void> {
    if (jobId === undefined) return;
    deleted = deleted.filter((id) => id !== jobId);
    if ((await ask('job.undelete', { jobId })) === undefined) return;
    useNotices().tell(t('history.undeleted'));
    currentId.value = jobId;
    await search();
  }

  async function remove(jobId: number): Promise<void> {
    const rows = page.value?.rows ?? [];
    const place = rows.findIndex((row) => row.jobId === jobId);
    if (place < 0 || (await ask('job.delete', { jobId })) === undefined) return;
    deleted.push(jobId);
    ticked.value = ticked.value.filter((id) => id !== jobId);
    const name = jobTitle(rows[place]);
    useNotices().tell(t('history.deleted', { name }), { label: t('common.undo'), run: () => undelete(jobId) });
    await search(place);
  }

  return {
    filter,
    offset,
    page,
    failure,
    currentId,
    current,
    ticked,
    isFiltered,
    mainPlan,
    choose,
    search,
    turnTo,
    remove,
    undelete,
    clearFilter: () => void Object.assign(filter, NO_FILTER),
  };
});
