/** Each hue lies as far as it can from those before it. */
const GOLDEN_ANGLE = 137.508;
const DIMMED = { light: '0.94 0.015', dark: '0.36 0.02' };

/** Pieces are light in both themes, so this ink is readable on all of them. */
export const PIECE_INK = '#14211f';

/** With `dimmedIn`, the colour fades into that theme's background. */
export function pieceColour(line: number, dimmedIn?: keyof typeof DIMMED): string {
  const shade = dimmedIn ? DIMMED[dimmedIn] : `${line % 2 ? 0.85 : 0.8} 0.085`;
  return `oklch(${shade} ${Math.round(185 + line * GOLDEN_ANGLE) % 360})`;
}
