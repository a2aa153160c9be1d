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

export function keepTogether(blocks: readonly Block[]): Block[] {
  return blocks.map((block, index) => ({ ...block, withNext: index < blocks.length - 1 }));
}

export function withGap(gap: number, [first, ...rest]: readonly Block[]): Block[] {
  return first ? [{ ...first, gap }, ...rest] : [];
}

/** Repeats `heading` on each further page that the blocks reach. */
export function continuedUnder(heading: Block, blocks: readonly Block[]): Block[] {
  return blocks.map((block) => ({ ...block, carryOver: [heading, ...(block.carryOver ?? [])] }));
}

/** Shares the blocks among pages whose room runs from `top` to `bottom`. */
export function paginate(blocks: readonly Block[], top: number, bottom: number): PlacedBlock[][] {
  const pages: PlacedBlock[][] = [[]];
  let reached = top;
  const place = (block: Block): void => {
    if (reached > top) reached += block.gap ?? 0;
    pages[pages.length - 1].push({ block, top: reached });
    reached += block.height;
  };

  blocks.forEach((block, index) => {
    const alone = (block.gap ?? 0) + block.height;
    const tied = blocks[index - 1]?.withNext ? alone : tiedHeight(blocks, index);
    // What cannot fit one page may as well start on this one, if half of it is free.
    const needed = tied <= bottom - top ? tied : (bottom - top) / 2;
    if (reached > top && reached + needed > bottom) {
      pages.push([]);
      reached = top;
      block.carryOver?.forEach(place);
    }
    place(block);
  });
  return pages;
}

function tiedHeight(blocks: readonly Block[], first: number): number {
  let height = 0;
  for (let index = first; index < blocks.length; index++) {
    height += (blocks[index].gap ?? 0) + blocks[index].height;
    if (!blocks[index].withNext) break;
  }
  return height;
}
