import type { Fields } from '../model/fields.ts';
import { letters, looksLike } from './looks-like.ts';
import { excerpt, isBlank } from './size.ts';

/** By the part of the job that they are found in. */
const MISTAKEN_FOR: Record<string, Record<string, string> | undefined> = {
  job: {
    edgeTrim: 'roll.edgeTrim',
    leadTrim: 'roll.leadTrim',
    grain: 'roll.grain',
    rotate: 'pieces[].rotate',
    maxPiecesPerLevel: 'machine.maxPiecesPerLevel',
    maxLevelLength: 'machine.maxLevelLength',
    exactLevels: 'machine.exactLevels',
    stacking: 'machine.stacking',
    designRepeat: 'roll.designRepeat',
  },
  roll: { kerf: 'kerf', unit: 'unit', trim: 'roll.edgeTrim' },
  stock: { trim: 'edgeTrim' },
  allowance: { height: 'length', drop: 'length' },
  machine: { kerf: 'kerf' },
  piece: { qty: 'quantity', count: 'quantity', demand: 'quantity', canRotate: 'rotate', rotation: 'rotate' },
};

/** Unknown fields are allowed, but not `qty` or `edge_trim`: the default would quietly stand in for what was meant. */
export function mistakenFields(
  fields: Fields,
  input: Record<string, unknown>,
  part: string,
): { text: string; meant: string }[] {
  const mistakes = MISTAKEN_FOR[part];
  return Object.keys(input).flatMap((key) => {
    if (!mistakes || Object.hasOwn(fields, key) || isBlank(input[key])) return [];
    const meant =
      Object.keys(fields).find((known) => fields[known].kind !== 'text' && looksLike(key, known)) ??
      Object.entries(mistakes).find(([mistake]) => letters(mistake) === letters(key))?.[1];
    return meant && !(meant in fields && !isBlank(input[meant])) ? [{ text: excerpt(key), meant }] : [];
  });
}
