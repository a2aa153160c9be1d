// Gives each row its material, which a list often names on a group's first row only.
import { inMaterialName } from '../columns/table-column.ts';
import type { TableLayout } from '../columns/table-layout.ts';
import { saysDitto } from '../words/material-words.ts';
import { saysNothing } from '../words/vocabulary.ts';
import { entriesAs, type Entry, type PieceRow } from './entries.ts';
import { lineList, type RowAnswers } from './row-answers.ts';

/** What is said of a material holds for all of its group. */
const OF_THE_MATERIAL = ['material', 'repeat', 'roll-width'];

function carryDown(above: PieceRow, row: PieceRow): void {
  const isLeftOut = ({ role, text }: Entry): boolean =>
    OF_THE_MATERIAL.includes(role) && (text === '' || saysDitto(text));
  row.entries = row.entries.map((entry) =>
    isLeftOut(entry) ? (above.entries.find(({ column }) => column === entry.column) ?? entry) : entry,
  );
}

/** A group's material is named once, so a list that starts without one, or names one twice running, may mean none. */
export function looksGrouped(names: readonly string[]): boolean {
  return names[0] !== '' && names.every((name, at) => name === '' || name !== names[at - 1]);
}

export function applyMaterials(
  rows: readonly PieceRow[],
  { columns, headings, headers }: TableLayout,
  answers: RowAnswers,
): void {
  const all = [...columns.keys()].filter((index) => columns[index] === 'material');
  if (all.length === 0) return;
  const main = all.find((index) => headings[index].topic === 'material') ?? all[0];
  const isMainAMaterial = headings[main].topic === 'material';
  const names = rows.map(({ cells }) => cells[main] ?? '');
  const firstNamed = names.findIndex(Boolean);
  const empty = rows.filter(
    (row, at) => firstNamed >= 0 && at > firstNamed && names[at] === '' && !(isMainAMaterial && row.material),
  );
  const params = { lines: lineList(empty) };
  const doubt = looksGrouped(names) ? undefined : ({ code: 'maybeSameMaterial', params } as const);
  const carries =
    empty.length > 0 &&
    answers.answer(
      'emptyMaterial',
      names[0] ? 'above' : 'roll',
      doubt && { ...doubt, params: { ...params, hint: names[0] ? 'proposedAbove' : 'proposedRoll' } },
    ) === 'above';
  if (carries) answers.notes.push({ code: 'materialCarried', params });

  const nameIn = ({ text, column }: Entry): string =>
    inMaterialName(text, { header: headers[column!], heading: headings[column!] });
  const carried = new Set(carries ? empty : []);
  rows.forEach((row, at) => {
    if (at > 0 && (carried.has(row) || (names[at] && saysDitto(names[at])))) carryDown(rows[at - 1], row);
    const said = entriesAs(row, 'material').filter(({ text }) => !saysNothing(text));
    const own = said.filter(({ column }) => column === main);
    const inherited = own.length && isMainAMaterial ? [] : (row.material ?? []);
    const parts = [inherited, ...[...own, ...said.filter(({ column }) => column !== main)].map(nameIn)].flat();
    row.material = parts.join(' ') || undefined;
  });
}
