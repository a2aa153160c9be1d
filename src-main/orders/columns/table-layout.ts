import type { Column, ReadChoices } from '../../../src-shared/parse/order-reading.ts';
import { plainText } from '../../../src-shared/parse/number.ts';
import { excerpt, unitNamed, type TypedUnit } from '../../../src-shared/parse/size.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { holdsTwoSizes, isNumeric, kindOf } from '../cells/cell-kinds.ts';
import { readHeading, type Heading } from '../words/headings.ts';
import { findHeader, SAMPLE_ROWS, withUpperRow } from './find-header.ts';
import { mapColumns, mappingFaults } from './map-columns.ts';
import type { Row, Table } from '../cells/table.ts';

/** Where an order stands in its table. */
export interface TableLayout {
  header?: Row;
  /** One for each column, as are `headings` and `columns`. */
  headers: string[];
  headings: Heading[];
  columns: Column[];
  /** The rows under the header. */
  body: Row[];
  questions: Problem[];
  notes: Problem[];
}

export const SIZE_COLUMNS: readonly Column[] = ['width', 'length', 'size'];

const UNIT_IN_TITLE =
  /(?:^|[^\p{L}])(?:sizes?|dimensions?|measure(?:ment)?s|units?|medidas?|dimens(?:ões|iones)|unidade?s?|maße|masse|maßeinheit|einheit|angaben|cotes|mesures|unités?)[ :=(]+(?:are |given )*(?:(?:in|em|en) )?(\p{L}+)/u;

function unitInCell(cell = ''): TypedUnit | undefined {
  return unitNamed(plainText(cell.slice(0, 30)).replace(/^[([]|[)\]]$/g, ''));
}

/** A second header row such as `;mm;mm;pcs`. */
function isUnitRow(row: Row | undefined): row is Row {
  return !!row && row.cells.some(unitInCell) && !row.cells.some((cell) => isNumeric(kindOf(cell)));
}

/** Gives the size columns that name no unit the one that a title names, as in `All sizes in cm`. */
function applyTitleUnit(layout: TableLayout, rows: readonly Row[]): void {
  for (const { cells, line } of rows) {
    const unit = unitNamed(UNIT_IN_TITLE.exec(plainText(cells.join(' ').slice(0, 300)))?.[1] ?? '');
    if (!unit) continue;
    layout.headings = layout.headings.map((heading) => ({ ...heading, unit: heading.unit ?? unit }));
    layout.notes.push({ code: 'unitFromTitle', line, params: { unit } });
    return;
  }
}

/** `Width (cm)` beside a bare `Length`: the writer may have meant centimetres for both. */
function checkLoneUnit(layout: TableLayout, choices: ReadChoices): void {
  const sides = (['width', 'length'] as const).map((side) => layout.columns.indexOf(side));
  const [named, bare] = layout.headings[sides[0]]?.unit ? sides : sides.toReversed();
  const [unit, assumed] = [layout.headings[named]?.unit, choices.unit ?? 'mm'];
  if (!unit || unit === assumed || bare < 0 || layout.headings[bare].unit || layout.columns.includes('unit')) return;
  const params = { first: excerpt(layout.headers[named]), second: excerpt(layout.headers[bare]), unit, assumed };
  if (choices.unit) layout.notes.push({ code: 'loneUnitAssumed', params });
  else layout.questions.push({ code: 'loneUnit', params: { ...params, choice: 'unit' } });
}

function reportTitles(layout: TableLayout, titles: readonly Row[], isChosen: boolean): void {
  const numbered = [...layout.columns.keys()].filter((index) =>
    [...SIZE_COLUMNS, 'quantity'].includes(layout.columns[index]),
  );
  for (const { line, cells } of titles) {
    const text = excerpt(cells.filter(Boolean).join(' '));
    const isPiece = !isChosen && numbered.length > 0 && numbered.every((index) => isNumeric(kindOf(cells[index])));
    if (isPiece) layout.questions.push({ code: 'pieceAboveHeader', line, params: { text, choice: 'headerLine' } });
    else layout.notes.push({ code: 'skippedTitle', line, params: { text } });
  }
}

function reportUnusedColumns({ columns, headers, headings, body, notes }: TableLayout): void {
  const values = (index: number): Set<string> => new Set(body.flatMap((row) => row.cells[index] || []));
  const unused = [...columns.keys()].filter(
    (index) => columns[index] === 'ignore' && body.some((row) => row.cells[index]),
  );
  const names = unused.map((index) => `“${excerpt(headers[index] || `#${index + 1}`)}”`).join(', ');
  if (unused.length) notes.push({ code: 'unusedColumns', params: { headers: names } });
  const material = unused.find((index) => headings[index].meaning === 'material' && values(index).size > 1);
  if (material !== undefined)
    notes.push({ code: 'severalMaterials', params: { text: excerpt([...values(material)].join(', ')) } });
}

export function findLayout({ rows }: Table, choices: ReadChoices): TableLayout {
  const found =
    choices.headerLine === undefined ? findHeader(rows) : rows.find((row) => row.line === choices.headerLine);
  const header = found && withUpperRow(found, rows);
  const headerLine = choices.headerLine ?? header?.line ?? 0;
  const titles = rows.filter((row) => row.line < headerLine);
  const body = rows.filter((row) => row.line > headerLine);
  const unitRow = header && isUnitRow(body[0]) ? body.shift() : undefined;

  const width = rows.reduce(
    (most, row) => Math.max(most, row.line < headerLine ? 0 : row.cells.findLastIndex(Boolean) + 1),
    0,
  );
  const headers = Array.from({ length: width }, (_, index) => header?.cells[index] ?? '');
  const headings = headers
    .map(readHeading)
    .map((heading, index) => ({ ...heading, unit: heading.unit ?? unitInCell(unitRow?.cells[index]) }));
  const sample = body.slice(0, SAMPLE_ROWS).filter(holdsTwoSizes);
  const chosen = choices.columns && headers.map((_, index) => choices.columns?.[index] ?? 'ignore');
  const mapping = chosen
    ? { columns: chosen, questions: mappingFaults(chosen) }
    : mapColumns(headers, headings, sample);

  const layout: TableLayout = { header, headers, headings, body, notes: [], ...mapping };
  if (header && chosen && choices.headerLine === undefined)
    layout.notes.push({ code: 'skippedHeader', line: header.line });
  reportTitles(layout, titles, choices.headerLine !== undefined);
  applyTitleUnit(layout, [...titles, ...body.filter((row) => row.cells.filter(Boolean).length === 1)]);
  checkLoneUnit(layout, choices);
  reportUnusedColumns(layout);
  return layout;
}
