import { watchPostEffect, type Ref, type ShallowRef } from 'vue';
import { useSettings } from '../stores/settings.ts';
import { useElementSize, type Size } from '../ui/element-size.ts';

/** Paints a canvas, sharp on any screen, whenever its size, the theme or anything that `paint` reads has changed. */
export function useCanvas(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  paint: (pen: CanvasRenderingContext2D) => void,
): ShallowRef<Size> {
  const settings = useSettings();
  const size = useElementSize(canvas);

  watchPostEffect(() => {
    const pen = canvas.value?.getContext('2d');
    if (!pen || size.value.width === 0) return;
    void settings.theme;
    pen.canvas.width = Math.round(size.value.width * devicePixelRatio);
    pen.canvas.height = Math.round(size.value.height * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    paint(pen);
  });
  return size;
}
