import { ref, shallowRef, watch, type Ref } from 'vue';
import type { CallInput } from '../../../src-shared/api/index.ts';
import { problemsText } from '../../language/problems.ts';
import { backEnd } from '../../stores/back-end.ts';
import type { OpenPdf } from './open-pdf.ts';

interface Preview {
  /** Undefined while it is being made. */
  pdf: Ref<OpenPdf | undefined>;
  failure: Ref<string>;
}

/** The real PDF, made again whenever `options` change. An answer to earlier options is dropped, and with no request there is none. */
export function usePreview(
  options: () => unknown,
  request: () => Promise<CallInput<'document.preview'>> | undefined,
): Preview {
  const pdf = shallowRef<OpenPdf>();
  const failure = ref('');
  watch(
    options,
    async (_, __, onCleanup) => {
      let wanted = true;
      onCleanup(() => {
        wanted = false;
        void pdf.value?.document.loadingTask.destroy();
        pdf.value = undefined;
      });
      failure.value = '';
      const asked = request();
      if (!asked) return;
      const [file, { openPdf }] = await Promise.all([
        asked.then((input) => backEnd.call('document.preview', input)),
        import('./open-pdf.ts'),
      ]);
      if (!wanted) return;
      if (!file.ok) return void (failure.value = problemsText(file.problems));
      const opened = await openPdf(file.value.bytes);
      if (wanted) pdf.value = opened;
      else await opened.document.loadingTask.destroy();
    },
    { immediate: true },
  );
  return { pdf, failure };
}
