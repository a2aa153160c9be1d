// Printing, saving and exporting a plan: the one named, or else the one that the operator is looking at.
import type { CallInput } from '../../../src-shared/api/index.ts';
import { useDialogs } from '../../ui/dialogs.ts';
import ExportDialog from './ExportDialog.vue';
import { planToDeliver } from './plan-to-deliver.ts';
import PreviewDialog from './PreviewDialog.vue';
import { saveDocument } from './requests.ts';

export async function previewPlan(kind: 'sheets' | 'labels', planId?: number): Promise<void> {
  const chosen = await planToDeliver(planId);
  if (chosen) await useDialogs().open(PreviewDialog, { chosen, firstKind: kind });
}

export async function savePlanAs(kind: CallInput<'document.save'>['kind'], planId?: number): Promise<void> {
  const chosen = await planToDeliver(planId);
  if (chosen) await saveDocument(chosen, { kind });
}

export async function exportPlan(planId?: number): Promise<void> {
  const chosen = await planToDeliver(planId);
  if (chosen) await useDialogs().open(ExportDialog, { chosen });
}
