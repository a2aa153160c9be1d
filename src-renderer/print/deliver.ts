import { ask } from '../back-end.ts';
import { locale } from '../language/translate.ts';
import { printablePlan } from '../plan/printable.ts';

export async function savePlanAs(kind: 'sheets' | 'labels' | 'job'): Promise<void> {
  const plan = await printablePlan();
  if (plan) await ask('document.save', { ...plan, kind, language: locale.value });
}

export const previewPlan = savePlanAs;
export const exportPlan = (): Promise<void> => savePlanAs('job');
