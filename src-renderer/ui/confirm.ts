import ChoiceDialog from './ChoiceDialog.vue';
import { useDialogs } from './dialogs.ts';

export async function confirm(title: string, text: string, label: string): Promise<boolean> {
  return (await useDialogs().open(ChoiceDialog, { title, text, choices: [{ answer: 'yes', label }] })) === 'yes';
}
