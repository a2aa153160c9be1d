import { expect } from 'vitest';

export function expectAll(text, ...phrases) {
  for (const phrase of phrases) expect(text).toContain(phrase);
}

/** Nothing is written in the margins, over other text, or under 9 pt. */
export function expectTidy(pages) {
  for (const { width, height, parts } of pages) {
    const outside = ({ x, y, width: length }) => x < 25 || x + length > width - 25 || y < 25 || y > height - 25;
    expect(parts.filter(outside)).toEqual([]);
    expect(parts.filter(({ size }) => size < 9)).toEqual([]);
    const level = parts.filter((part) => part.width > 0);
    const overlap = (a, b) =>
      Math.abs(a.y - b.y) < 0.7 * Math.min(a.size, b.size) && a.x + 1 < b.x + b.width && b.x + 1 < a.x + a.width;
    expect(level.filter((a, index) => level.slice(0, index).some((b) => overlap(a, b)))).toEqual([]);
  }
}
