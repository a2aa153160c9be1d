import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Problem } from '../../src-shared/model/problem.ts';
import { problemsText } from '../language/problems.ts';

export interface Notice {
  text: string;
  tone: 'news' | 'warning' | 'failure';
  action?: { label: string; run(): unknown };
}

const SHOWN_MS = 5000;
const SHOWN_LONGER_MS = 15_000;
const MOST_SHOWN = 3;

export const useNotices = defineStore('notices', () => {
  const shown = shallowRef<Notice[]>([]);

  function dismiss(notice: Notice): void {
    shown.value = shown.value.filter((other) => other !== notice);
  }

  /** News gives way to newer news, but a failure stays until it is dismissed. */
  function show(notice: Notice): void {
    const kept = shown.value.filter(({ tone, text }) => tone === 'failure' && text !== notice.text);
    shown.value = [...kept, notice].slice(-MOST_SHOWN);
    if (notice.tone === 'failure') return;
    setTimeout(() => dismiss(notice), notice.action || notice.tone === 'warning' ? SHOWN_LONGER_MS : SHOWN_MS);
  }

  return {
    shown,
    dismiss,
    tell: (text: string, action?: Notice['action']) => show({ text, action, tone: 'news' }),
    warn: (text: string, action?: Notice['action']) => show({ text, action, tone: 'warning' }),
    fail: (problems: readonly Problem[], fileName?: string) =>
      show({ text: (fileName ? `${fileName}: ` : '') + problemsText(problems), tone: 'failure' }),
  };
});
