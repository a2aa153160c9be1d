import { computed, onScopeDispose, reactive, ref } from 'vue';
import { backEnd } from './back-end.ts';

export interface Task {
  /** Null while nothing runs. */
  readonly id: string | null;
  readonly running: boolean;
  readonly seconds: number;
  /** From 0 to 1, where the call reports it. */
  readonly share: number | undefined;
  run<Value>(work: (taskId: string) => Promise<Value>): Promise<Value>;
  /** Resolves when the work has ended. */
  stop(): Promise<void>;
}

/** A long call that can be stopped, and that stops when its owner goes. */
export function useTask(): Task {
  const id = ref<string | null>(null);
  const seconds = ref(0);
  const share = ref<number>();
  let ended: Promise<unknown> = Promise.resolve();

  function run<Value>(work: (taskId: string) => Promise<Value>): Promise<Value> {
    const started = performance.now();
    const clock = setInterval(() => (seconds.value = (performance.now() - started) / 1000), 200);
    id.value = crypto.getRandomValues(new Uint32Array(2)).join('-');
    seconds.value = 0;
    share.value = undefined;
    const result = work(id.value).finally(() => {
      clearInterval(clock);
      id.value = null;
    });
    ended = result;
    return result;
  }

  async function stop(): Promise<void> {
    if (id.value) await backEnd.call('task.stop', { taskId: id.value });
    await ended;
  }

  const stopListening = backEnd.on('task.progress', ({ taskId, done, total }) => {
    if (taskId === id.value) share.value = done / total;
  });
  onScopeDispose(() => {
    stopListening();
    void stop();
  });

  return reactive({ id, running: computed(() => id.value !== null), seconds, share, run, stop });
}
