// The material of each roll, named as an order would name it, so that the two find each other.
import { excerpt } from '../../../src-shared/parse/size.ts';
import type { Row } from '../cells/table.ts';
import { inMaterialName, splits } from '../columns/table-column.ts';
import { asLabel } from '../rows/line-reader.ts';
import { unguarded } from '../rows/entries.ts';
import { looksGrouped } from '../rows/materials.ts';
import { lineList, type RowAnswers } from '../rows/row-answers.ts';
import { textOf } from '../rows/sections.ts';
import { labelledMaterial, namesMaterial, saysDitto } from '../words/material-words.ts';
import { saysNothing } from '../words/vocabulary.ts';
import type { StockLayout } from './stock-entries.ts';

/** An empty cell is the job's own material, as in a job file, unless the table looks grouped by its first column. */
function namesInColumn(rolls: readonly Row[], column: number, answers: RowAnswers): string[] {
  const names = rolls.map(({ cells }) => unguarded(cells[column] ?? ''));
  const first = names.findIndex(Boolean);
  const empty = rolls.filter((_, at) => first >= 0 && at > first && names[at] === '');
  const [isGrouped, params] = [column === 0 && looksGrouped(names), { lines: lineList(empty) }];
  const doubt = isGrouped
    ? ({ code: 'maybeSameMaterial', params: { ...params, hint: 'proposedAbove' } } as const)
    : undefined;
  const carries = empty.length > 0 && answers.answer('emptyMaterial', isGrouped ? 'above' : 'roll', doubt) === 'above';
  if (empty.length > 0) answers.notes.push({ code: carries ? 'materialCarried' : 'stockWithoutMaterial', params });
  let above = '';
  return names.map((name) => (above = (name === '' ? carries : saysDitto(name)) ? above : name));
}

function namesInHeadings(rolls: readonly Row[], texts: readonly Row[], answers: RowAnswers): string[] {
  const headings = texts.filter(({ line }) => line < (rolls.at(-1)?.line ?? 0));
  const nameOf = (row: Row): string => labelledMaterial(row.cells) ?? textOf(row);
  const unknown = headings.filter((row) => !namesMaterial(textOf(row)));
  const doubt = unknown.length
    ? ({ code: 'maybeSections', params: { texts: excerpt(unknown.map(nameOf).join(', ')) } } as const)
    : undefined;
  const areMaterials = headings.length > 0 && answers.answer('sections', 'materials', doubt) === 'materials';
  return rolls.map((roll) => {
    const heading = areMaterials ? headings.findLast(({ line }) => line < roll.line) : undefined;
    return heading ? nameOf(heading) : '';
  });
}

export function stockMaterials(
  rolls: readonly Row[],
  texts: readonly Row[],
  { all, columns }: StockLayout,
  answers: RowAnswers,
): Map<Row, string | undefined> {
  const named = all.filter(({ index }) => columns[index] === 'material');
  const main = named.find(({ heading }) => heading.topic !== 'colour' && heading.topic !== 'variety');
  const grammage = all.filter((column) => main && columns[column.index] === 'grammage' && splits(column, named));
  const names = main ? namesInColumn(rolls, main.index, answers) : namesInHeadings(rolls, texts, answers);
  const others = [...named.filter((column) => column !== main), ...grammage];
  return new Map(
    rolls.map((row, at) => {
      const parts = [names[at], ...others.map((column) => inMaterialName(row.cells[column.index] ?? '', column))];
      return [row, asLabel(parts.filter((part) => !saysNothing(part)).join(' '))];
    }),
  );
}
