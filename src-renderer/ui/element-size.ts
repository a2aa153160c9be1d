import { onMounted, onUnmounted, shallowRef, type Ref, type ShallowRef } from 'vue';

export interface Size {
  width: number;
  height: number;
}

/** Zero until the element has been laid out. */
export function useElementSize(element: Readonly<Ref<Element | null>>): ShallowRef<Size> {
  const size = shallowRef<Size>({ width: 0, height: 0 });
  const observer = new ResizeObserver(([{ contentRect }]) => (size.value = contentRect));
  onMounted(() => observer.observe(element.value!));
  onUnmounted(() => observer.disconnect());
  return size;
}
