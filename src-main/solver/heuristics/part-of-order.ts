import type { Instance, Packing } from '../instance.ts';

/** Some of an instance's pieces as a smaller instance of their own, and the way there and back. */
export class PartOfOrder {
  readonly instance: Instance;
  private readonly wholeShape: number[] = [];
  private readonly partShape = new Map<number, number>();

  constructor(whole: Instance, demands: readonly number[]) {
    let items = 0;
    const partItem = demands.map((demand) => (demand > 0 ? items++ : -1));
    whole.shapes.forEach(({ item }, shape) => demands[item] > 0 && this.partShape.set(shape, this.wholeShape.push(shape) - 1));
    this.instance = {
      ...whole,
      demands: demands.filter((demand) => demand > 0),
      shapes: this.wholeShape.map((shape) => ({ ...whole.shapes[shape], item: partItem[whole.shapes[shape].item] })),
    };
  }

  toPart(packing: Packing): Packing {
    return renumber(packing, (shape) => this.partShape.get(shape)!);
  }

  toWhole(packing: Packing): Packing {
    return renumber(packing, (shape) => this.wholeShape[shape]);
  }
}

function renumber(packing: Packing, shapeOf: (shape: number) => number): Packing {
  return packing.map(({ pattern, repeat }) => ({ pattern: pattern.map((entry, at) => (at % 2 ? entry : shapeOf(entry))), repeat }));
}
