import makeBidi from 'bidi-js';

/** Text that is read in one direction, its characters in reading order. */
export interface Stretch {
  text: string;
  rightToLeft: boolean;
}

export const RIGHT_TO_LEFT_SCRIPT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;
/** Fields joined by this sign are ordered apart, or a size after an Arabic name would swap its two numbers. */
const FIELD_SEPARATOR = /( · )/;

let bidi: ReturnType<typeof makeBidi> | undefined;

/** Splits a line by direction, and gives the stretches as they stand from left to right. */
export function stretches(line: string): Stretch[] {
  if (!RIGHT_TO_LEFT_SCRIPT.test(line)) return [{ text: line, rightToLeft: false }];
  return line.split(FIELD_SEPARATOR).flatMap(orderField);
}

function orderField(field: string): Stretch[] {
  bidi ??= makeBidi();
  const embedding = bidi.getEmbeddingLevels(field, 'ltr');
  const found: Stretch[] = [];
  let previous = NaN;
  for (const index of bidi.getReorderedIndices(field, embedding)) {
    const rightToLeft = embedding.levels[index] % 2 === 1;
    const unit = (rightToLeft && bidi.getMirroredCharacter(field[index])) || field[index];
    const last = found.at(-1);
    if (last?.rightToLeft !== rightToLeft || Math.abs(index - previous) !== 1) found.push({ text: unit, rightToLeft });
    else last.text = rightToLeft ? unit + last.text : last.text + unit;
    previous = index;
  }
  return found;
}
