import { type HierarchyPointNode, stratify, tree } from 'd3-hierarchy';
import type { SearchTree, TreeNode } from './search-record.ts';

const BOX = { width: 196, height: 54, padding: 8 };
const PITCH = { depth: BOX.width + 28, siblings: BOX.height + 10 };
const MARGIN = 16;
const HEADING = 52;
const LEAST_WIDTH = 560;
const MOST_CHARACTERS = 32;

const FATES: Record<TreeNode['fate'], { why: string; fill: string }> = {
  branched: { why: 'branched', fill: '#ffffff' },
  bound: { why: 'closed: nothing shorter below', fill: '#e5e7eb' },
  plan: { why: 'closed: its solution gave a plan', fill: '#c8ecd0' },
  infeasible: { why: 'closed: infeasible', fill: '#fbd5d5' },
  stuck: { why: 'given up, keeping its bound', fill: '#fde3b8' },
  open: { why: 'still open', fill: '#d6e6ff' },
};

function drawNode({ data, children, x, y }: HierarchyPointNode<TreeNode>): string {
  const { why, fill } = FATES[data.fate];
  const decision = data.decision ?? 'root';
  const line = (text: string, row: number, style = ''): string =>
    `<text x="${BOX.padding}" y="${16 + 15 * row}"${style}>${text}</text>`;
  return [
    `<g class="${data.fate}" transform="translate(${y} ${x - BOX.height / 2})"><title>${decision}</title>`,
    `<rect width="${BOX.width}" height="${BOX.height}" rx="5" fill="${fill}" stroke="#555"/>`,
    line(decision.length > MOST_CHARACTERS ? `${decision.slice(0, MOST_CHARACTERS - 1)}…` : decision, 0),
    line(`bound ${data.bound}`, 1, ' font-weight="bold"'),
    line(data.fate === 'branched' && !children ? 'branched; the rest is not drawn' : why, 2),
    '</g>',
  ].join('');
}

/** The search tree as SVG, from the root on the left. It holds numbers and fixed words, and none of a user's text. */
export function drawTree({ nodes, length, unit }: SearchTree): string {
  const hierarchy = stratify<TreeNode>()
    .id((_, index) => String(index))
    .parentId(({ parent }) => parent?.toString())(nodes);
  // The layout's x runs among siblings, which here is down the page.
  const root = tree<TreeNode>()
    .nodeSize([PITCH.siblings, PITCH.depth])
    .separation(() => 1)(hierarchy);
  const placed = root.descendants();
  const top = Math.min(...placed.map(({ x }) => x)) - BOX.height / 2;
  const height = Math.max(...placed.map(({ x }) => x)) + BOX.height / 2 - top + HEADING + MARGIN;
  const width = Math.max(LEAST_WIDTH, root.height * PITCH.depth + BOX.width + 2 * MARGIN);
  const edges = root
    .links()
    .map(({ source, target }) => `M${source.y + BOX.width} ${source.x}H${target.y - 14}V${target.x}H${target.y}`);
  const heading = `Search tree: ${nodes.length} ${nodes.length === 1 ? 'node' : 'nodes'}, best length ${length} ${unit}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
      'font-family="Arial, Helvetica, sans-serif" font-size="11">',
    `<title>${heading}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${MARGIN}" y="30" font-size="15" font-weight="bold">${heading}</text>`,
    `<g transform="translate(${MARGIN} ${HEADING - top})">`,
    `<path d="${edges.join('')}" fill="none" stroke="#555"/>`,
    ...placed.map(drawNode),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
