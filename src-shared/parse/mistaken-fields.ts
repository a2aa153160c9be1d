import type { FieldReader } from './field-reader.ts';
import { letters, looksLike } from './looks-like.ts';
import { excerpt } from './size.ts';

const FIELDS = {
  job: ['name', 'customer', 'reference', 'notes', 'unit', 'displayUnit', 'roll', 'kerf', 'machine', 'pieces'],
  roll: ['width', 'edgeTrim', 'leadTrim', 'material', 'price', 'grain', 'fullLength', 'partLengths'],
  machine: ['name', 'maxPiecesPerLevel', 'maxLevelLength', 'exactLevels'],
  piece: ['id', 'name', 'width', 'length', 'quantity', 'rotate', 'extra', 'order'],
};

type Part = keyof typeof FIELDS;

const MISTAKEN_FOR: Record<Part, Record<string, string>> = {
  job: {
    edgeTrim: 'roll.edgeTrim',
    leadTrim: 'roll.leadTrim',
    grain: 'roll.grain',
    rotate: 'pieces[].rotate',
    maxPiecesPerLevel: 'machine.maxPiecesPerLevel',
    maxLevelLength: 'machine.maxLevelLength',
    exactLevels: 'machine.exactLevels',
  },
  roll: { kerf: 'kerf', unit: 'unit', trim: 'roll.edgeTrim' },
  machine: { kerf: 'kerf' },
  piece: { qty: 'quantity', count: 'quantity', demand: 'quantity', canRotate: 'rotate', rotation: 'rotate' },
};

/** Losing one of these to a slip changes no cut. */
const LABELS = ['id', 'name', 'customer', 'reference', 'notes', 'material', 'order'];

/** Unknown fields are allowed, but not `qty` or `edge_trim`: the default would quietly stand in for what was meant. */
export function reportMistakenFields(reader: FieldReader, part: Part): void {
  for (const key of Object.keys(reader.fields)) {
    if (FIELDS[part].includes(key) || !reader.has(key)) continue;
    const meant =
      FIELDS[part].find((field) => !LABELS.includes(field) && looksLike(key, field)) ??
      Object.entries(MISTAKEN_FOR[part]).find(([mistake]) => letters(mistake) === letters(key))?.[1];
    if (meant && !(FIELDS[part].includes(meant) && reader.has(meant)))
      reader.report(excerpt(key), 'mistakenField', { text: excerpt(key), meant });
  }
}
