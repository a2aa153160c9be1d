// Which part of the roll is in sight. The roll runs from left to right, and sizes are in the job's unit.
import { clamp } from '../../../../src-shared/layout/clamp.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Viewport {
  /** Pixels to a unit, the same both ways. */
  scale: number;
  /** The point of the roll at the top left corner. */
  along: number;
  across: number;
}

export interface Stage {
  roll: { length: number; width: number };
  /** In pixels. */
  box: Size;
  /** Several rolls lie in a row, and seeing them all matters more than their size. */
  isSeveral: boolean;
}

/** Any thinner, and the roll is a line. The overview below it shows the whole. */
const THINNEST_ROLL = 28;
const MOST_ZOOM = 64;
/** The whole roll is shown at first if it then takes this share of the height. */
const LEAST_FIRST_HEIGHT = { one: 0.6, several: 0.4 };

export function scaleRange({ roll, box }: Stage): { least: number; most: number } {
  const fillsHeight = box.height / roll.width;
  const least = Math.min(fillsHeight, Math.max(box.width / roll.length, THINNEST_ROLL / roll.width));
  return { least, most: fillsHeight * MOST_ZOOM };
}

export function firstViewport(stage: Stage): Viewport {
  const fillsHeight = stage.box.height / stage.roll.width;
  const whole = Math.min(fillsHeight, stage.box.width / stage.roll.length);
  const least = LEAST_FIRST_HEIGHT[stage.isSeveral ? 'several' : 'one'];
  return onRoll({ scale: whole >= least * fillsHeight ? whole : fillsHeight, along: 0, across: 0 }, stage);
}

/** The nearest viewport that does not leave the roll. A roll lower than the box lies in its middle. */
export function onRoll(view: Viewport, stage: Stage): Viewport {
  const { least, most } = scaleRange(stage);
  const scale = clamp(view.scale, least, most);
  const spareAlong = stage.roll.length - stage.box.width / scale;
  const spareAcross = stage.roll.width - stage.box.height / scale;
  return {
    scale,
    along: clamp(view.along, 0, spareAlong),
    across: spareAcross < 0 ? spareAcross / 2 : clamp(view.across, 0, spareAcross),
  };
}

/** Keeps the point under the pixel `x`, `y` where it is. */
export function zoomed(view: Viewport, stage: Stage, factor: number, x: number, y: number): Viewport {
  const { scale } = onRoll({ ...view, scale: view.scale * factor }, stage);
  const shift = 1 / view.scale - 1 / scale;
  return onRoll({ scale, along: view.along + x * shift, across: view.across + y * shift }, stage);
}

export function panned(view: Viewport, stage: Stage, x: number, y: number): Viewport {
  return onRoll({ ...view, along: view.along + x / view.scale, across: view.across + y / view.scale }, stage);
}
