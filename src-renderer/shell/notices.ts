import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Problem } from '../../src-shared/problem.ts';
import { problemsText } from '../language/problems.ts';

export interface Notice {
  text: string;
  failed?: boolean;
  action?: { label: string; run(): unknown };
}

const SHOWN_MS = 5000;
const SHOWN_WITH_ACTION_MS = 15_000;
const MOST_SHOWN = 3;

export const useNotices = defineStore('notices', () => {
  const shown = shallowRef<Notice[]>([]);

  function dismiss(notice: Notice): void {
    shown.value = shown.value.filter((other) => other !== notice);
  }

  /** News gives way to newer news, but a failure stays until it is dismissed. */
  function show(notice: Notice): void {
    const kept = shown.value.filter(({ failed, text }) => failed && text !== notice.text);
    shown.value = [...kept, notice].slice(-MOST_SHOWN);
    if (!notice.failed) setTimeout(() => dismiss(notice), notice.action ? SHOWN_WITH_ACTION_MS : SHOWN_MS);
  }

  return {
    shown,
    dismiss,
    tell: (text: string, action?: Notice['action']) => show({ text, action }),
    fail: (problems: readonly Problem[]) => show({ text: problemsText(problems), failed: true }),
  };
});
