/** Each hue lies as far as it can from those before it. */
const GOLDEN_ANGLE = 137.508;

/** Pieces are light in both themes, so this ink is readable on all of them. */
export const PIECE_INK = '#14211f';

export function pieceColour(line: number): string {
  return `oklch(${line % 2 ? 0.85 : 0.8} 0.085 ${((185 + line * GOLDEN_ANGLE) % 360).toFixed(0)})`;
}
