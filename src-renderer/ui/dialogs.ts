import { defineStore } from 'pinia';
import { shallowRef, type Component } from 'vue';

interface OpenDialog {
  key: symbol;
  component: Component;
  props: object;
  close(answer?: unknown): void;
}

type DialogComponent<Props> = new (...input: never[]) => { $props: Props };

export const useDialogs = defineStore('dialogs', () => {
  const stack = shallowRef<OpenDialog[]>([]);

  /** Resolves with whatever the dialog's `close` event carries. */
  function open<Props extends object>(component: DialogComponent<Props>, props?: NoInfer<Props>): Promise<unknown> {
    return new Promise((resolve) => {
      const key = Symbol();
      const close = (answer?: unknown): void => {
        stack.value = stack.value.filter((dialog) => dialog.key !== key);
        resolve(answer);
      };
      stack.value = [...stack.value, { key, component: component as Component, props: props ?? {}, close }];
    });
  }

  return { stack, open };
});
