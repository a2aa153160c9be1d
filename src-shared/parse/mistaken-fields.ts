import type { Fields } from '../model/fields.ts';
import { JOB_FIELDS } from '../model/job.ts';
import type { Problem } from '../model/problem.ts';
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

/** What an unknown field is likely to be for, by a word in its name. */
const LIKELY_FIELDS: [RegExp, string][] = [
  [/repeat|rapport/i, 'roll.designRepeat'],
  [/allowance|hem|seam|bleed|margin/i, 'allowance'],
  [/overlap/i, 'panelOverlap'],
  [/fabric/i, 'pieces[].material'],
  [/railroad/i, 'pieces[].turned'],
];
const MOST_NOTED = 20;

function* unknownPaths(fields: Fields, input: unknown, prefix: string): Generator<string> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return;
  for (const [key, value] of Object.entries(input)) {
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (field?.kind === 'group') yield* unknownPaths(field.fields, value, `${prefix}${key}.`);
    else if (field?.kind === 'list' && field.of.kind === 'group' && Array.isArray(value))
      for (const entry of value.slice(0, field.limit))
        yield* unknownPaths(field.of.fields, entry, `${prefix}${key}[].`);
    else if (!field && !isBlank(value) && key !== '$schema') yield prefix + excerpt(key);
  }
}

/** A note for each field of a written job that nothing reads, once however many pieces have it. */
export function unknownFields(job: unknown): Problem[] {
  const paths = new Set<string>();
  for (const path of unknownPaths(JOB_FIELDS, job, '')) if (paths.add(path).size === MOST_NOTED) break;
  return [...paths].map((text) => {
    const meant = LIKELY_FIELDS.find(([words]) => words.test(text.split('.').at(-1)!))?.[1];
    return { code: 'unknownField', params: { text, ...(meant && { hint: 'mayMeanField', meant }) } };
  });
}
