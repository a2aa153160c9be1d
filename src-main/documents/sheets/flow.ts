// A cut sheet is a list of blocks of known height, which are shared among pages before anything is drawn.

/** A strip across the page that is never split. */
export interface Block {
  height: number;
  draw(top: number): void;
  /** Space above it, except at the top of a page. */
  gap?: number;
  /** It stays on one page with the next block, unless the blocks tied in this way are more than a page. */
  withNext?: boolean;
  /** Headings to repeat above it, where it starts a page. */
  carryOver?: Block[];
}

export interface PlacedBlock {
  block: Block;
  top: number;
}

const ROUNDING = 0.01;

export function keepTogether(blocks: readonly Block[]): Block[] {
  return blocks.map((block, index) => ({ ...block, withNext: index < blocks.length - 1 }));
}

/** All of them stay with what follows. */
export function leadingInto(blocks: readonly Block[]): Block[] {
  return blocks.map((block) => ({ ...block, withNext: true }));
}

/** The blocks as one. */
export function stacked(blocks: readonly Block[]): Block {
  return {
    height: totalHeight(blocks),
    draw(top) {
      for (const { gap = 0, height, draw } of blocks) {
        draw(top + gap);
        top += gap + height;
      }
    },
  };
}

/** Blocks that stand in different columns, as one. */
export function abreast(blocks: readonly Block[]): Block {
  return {
    height: Math.max(...blocks.map(({ height }) => height)),
    draw: (top) => blocks.forEach(({ draw }) => draw(top)),
  };
}

/** Columns of equally high lines, set side by side line for line. */
export function zipped(columns: readonly (readonly Block[])[]): Block[] {
  const count = Math.max(...columns.map(({ length }) => length));
  return Array.from({ length: count }, (_, line) => abreast(columns.flatMap((column) => column[line] ?? [])));
}

/** A picture beside a column of blocks. Those that reach past its foot may go on over the page. */
export function beside(picture: Block, column: readonly Block[]): Block[] {
  let [count, reached] = [0, 0];
  while (count < column.length && reached < picture.height) reached += totalHeight([column[count++]]);
  return [abreast([picture, stacked(column.slice(0, count))]), ...column.slice(count)];
}

export function withGap(gap: number, [first, ...rest]: readonly Block[]): Block[] {
  return first ? [{ ...first, gap }, ...rest] : [];
}

/** Repeats `heading` on each further page that the blocks reach. */
export function continuedUnder(heading: Block, blocks: readonly Block[]): Block[] {
  return blocks.map((block) => ({ ...block, carryOver: [heading, ...(block.carryOver ?? [])] }));
}

/** Shares the blocks among pages that have `room` below `top`. */
export function paginate(blocks: readonly Block[], top: number, room: number): PlacedBlock[][] {
  const pages: PlacedBlock[][] = [[]];
  let reached = top;
  const place = (block: Block): void => {
    if (reached > top) reached += block.gap ?? 0;
    pages[pages.length - 1].push({ block, top: reached });
    reached += block.height;
  };

  blocks.forEach((block, index) => {
    const tied = totalHeight(blocks[index - 1]?.withNext ? [block] : tiedTo(blocks, index));
    // What cannot fit one page may as well start on this one, if half of it is free.
    const needed = tied <= room + ROUNDING ? tied : room / 2;
    if (reached > top && reached + needed > top + room + ROUNDING) {
      pages.push([]);
      reached = top;
      block.carryOver?.forEach(place);
    }
    place(block);
  });
  return pages;
}

export function totalHeight(blocks: readonly Block[]): number {
  return blocks.reduce((total, { gap = 0, height }) => total + gap + height, 0);
}

function tiedTo(blocks: readonly Block[], first: number): Block[] {
  let last = first;
  while (blocks[last]?.withNext) last++;
  return blocks.slice(first, last + 1);
}
