import type { Instance } from '../instance.ts';

/** An instance's shapes as flat lists, for the inner loops. */
export class ShapeLists {
  readonly widths: Float64Array;
  readonly lengths: Float64Array;
  readonly items: Int32Array;
  /** The item's other shape, or −1. */
  readonly twins: Int32Array;
  /** Equal for shapes of equal width. */
  readonly widthClasses: Int32Array;

  constructor({ shapes }: Instance) {
    this.widths = new Float64Array(shapes.map(({ width }) => width));
    this.lengths = new Float64Array(shapes.map(({ length }) => length));
    this.items = new Int32Array(shapes.map(({ item }) => item));
    const ofWidth = new Map(shapes.map(({ width }, shape) => [width, shape]));
    this.widthClasses = new Int32Array(shapes.map(({ width }) => ofWidth.get(width)!));
    this.twins = new Int32Array(shapes.length).fill(-1);
    const longWay = new Map(shapes.map(({ item }, shape) => [item, shape]));
    shapes.forEach(({ item }, shape) => {
      const twin = longWay.get(item)!;
      if (twin > shape) [this.twins[shape], this.twins[twin]] = [twin, shape];
    });
  }
}
