import type { Instance } from '../instance.ts';

const MOST_LAYERS = 8;
/** A pass over a row may spoil this many cells past its end. */
const SPARE_CELLS = 3;
export const CELL_BYTES = 4;

/** How the roll's width is divided among the cells of a knapsack table's rows, for `kernels/assembly/rows.ts`. */
export class Grid {
  /** A cell is this wide: a whole number, so that widths can be rounded to it exactly. */
  readonly pitch: number;
  readonly cells: number;
  /** One for each number of pieces beside the leader, or a single one if the knife limit is left out. */
  readonly layers: number;
  readonly layerBytes: number;
  readonly rowBytes: number;

  /** `mostCells` is for a row with all its layers. */
  constructor({ capacity, maxPieces, shapes }: Instance, mostCells: number) {
    const binds = maxPieces <= MOST_LAYERS && shapes.some(({ width }) => (maxPieces + 1) * width <= capacity);
    this.layers = binds ? maxPieces : 1;
    this.pitch = Math.ceil((capacity * this.layers) / mostCells);
    this.cells = 1 + Math.floor(capacity / this.pitch);
    this.layerBytes = CELL_BYTES * ((this.cells + SPARE_CELLS + 3) & ~3);
    this.rowBytes = this.layers * this.layerBytes;
  }

  /** How far below a layer the one with so many pieces fewer begins. */
  bytesBelow(pieces: number): number {
    return this.layers > 1 ? pieces * this.layerBytes : 0;
  }

  /** The place in a row of the cell for some room, rounded down, and so many pieces at most. */
  cellOf(knives: number, room: number): number {
    return Math.min(knives, this.layers - 1) * (this.layerBytes / CELL_BYTES) + Math.floor(room / this.pitch);
  }
}

/** The size of the next bundle, of 1, 2, 4, … and the rest, from which any number of copies can be made up. */
export function nextBundle(taken: number, copies: number): number {
  return Math.min(taken + 1, copies - taken);
}
