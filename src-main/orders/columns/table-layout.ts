import type { Column, KnownLayout, LayoutProposal, ReadChoices } from '../../../src-shared/parse/order-reading.ts';
import { plainText } from '../../../src-shared/parse/number.ts';
import { excerpt, unitNamed, type TypedUnit } from '../../../src-shared/parse/size.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { holdsTwoSizes, isNumeric, kindOf, mayBePiece } from '../cells/cell-kinds.ts';
import type { Row, Table } from '../cells/table.ts';
import { readHeading, type Heading } from '../words/headings.ts';
import { saysTotal } from '../words/total-words.ts';
import { findHeader, withUpperRow } from './find-header.ts';
import { proposalOf, recalled } from './known-layout.ts';
import { mapColumns } from './map-columns.ts';
import { mappingFaults, type Mapping } from './mapping.ts';
import { nameOf, tableColumn } from './table-column.ts';

/** Where an order stands in its table. */
export interface TableLayout {
  header?: Row;
  /** One for each column, as are `headings` and `columns`. */
  headers: string[];
  headings: Heading[];
  columns: Column[];
  /** The rows above the header, and those under it. */
  titles: Row[];
  body: Row[];
  /** The unused columns of free text, in which a remark may stand. */
  remarkColumns: number[];
  unusedColumns: string[];
  proposal: LayoutProposal;
  known?: KnownLayout;
  questions: Problem[];
  notes: Problem[];
}

export const SIZE_COLUMNS: readonly Column[] = ['width', 'length', 'size'];

/** Reading sentences is slow, and no order has more columns of them. */
const MOST_REMARK_COLUMNS = 20;

const UNIT_IN_TITLE =
  /(?:^|[^\p{L}])(?:sizes?|dimensions?|measure(?:ment)?s|units?|medidas?|dimens(?:ões|iones)|unidade?s?|maße|masse|maßeinheit|einheit|angaben|cotes|mesures|unités?|misure|dimensioni|maten|afmetingen)[ :=(]+(?:are |given )*(?:(?:in|em|en) )?(\p{L}+)/u;

export function unitInCell(cell = ''): TypedUnit | undefined {
  return unitNamed(plainText(cell.slice(0, 30)).replace(/^[([]|[)\]]$/g, ''));
}

/** A second header row such as `;mm;mm;pcs`. */
export function isUnitRow(row: Row | undefined): boolean {
  return (
    !!row &&
    row.cells.some((cell) => unitInCell(cell) ?? readHeading(cell).topic === 'part') &&
    !row.cells.some((cell) => isNumeric(kindOf(cell)))
  );
}

/** The unit that a title names, as in `All sizes in cm`. */
export function unitInTitles(rows: readonly Row[]): { unit: TypedUnit; note: Problem } | undefined {
  for (const { cells, line } of rows) {
    const unit = unitNamed(UNIT_IN_TITLE.exec(plainText(cells.join(' ').slice(0, 300)))?.[1] ?? '');
    if (unit) return { unit, note: { code: 'unitFromTitle', line, params: { unit } } };
  }
  return undefined;
}

/** `Width (cm)` beside a bare `Length`: the writer may have meant centimetres for both. */
function checkLoneUnit(layout: TableLayout, choices: ReadChoices): void {
  const sides = (['width', 'length'] as const).map((side) => layout.columns.indexOf(side));
  const [named, bare] = layout.headings[sides[0]]?.unit ? sides : sides.toReversed();
  const [unit, assumed] = [layout.headings[named]?.unit, choices.unit ?? 'mm'];
  if (
    !unit ||
    unit === assumed ||
    bare < 0 ||
    layout.body.every((row) => !/\d$/.test(row.cells[bare] ?? '')) ||
    layout.headings[bare].unit ||
    layout.columns.includes('unit')
  )
    return;
  const params = { first: excerpt(layout.headers[named]), second: excerpt(layout.headers[bare]), unit, assumed };
  if (choices.unit) layout.notes.push({ code: 'loneUnitAssumed', params });
  else layout.questions.push({ code: 'loneUnit', params: { ...params, choice: 'unit' } });
}

function reportTitles(layout: TableLayout, isChosen: boolean): void {
  const numbered = [...layout.columns.keys()].filter((index) =>
    [...SIZE_COLUMNS, 'quantity'].includes(layout.columns[index]),
  );
  for (const { line, cells } of layout.titles) {
    const text = excerpt(cells.filter(Boolean).join(' '));
    const isPiece = !isChosen && numbered.length > 0 && numbered.every((index) => isNumeric(kindOf(cells[index])));
    if (isPiece) layout.questions.push({ code: 'pieceAboveHeader', line, params: { text, choice: 'headerLine' } });
    else layout.notes.push({ code: 'skippedTitle', line, params: { text } });
  }
}

/** These need no word, since their headers say it all. */
const PLAIN_COLUMNS = /^(name|id|order|width|length|size|unit|quantity|extra|rotate|fixed|material|ignore)$/;

function reportColumns(
  { columns, headers, headings, unusedColumns, notes }: TableLayout,
  asked: readonly number[],
): void {
  const quoted = unusedColumns.map((name) => `“${name}”`).join(', ');
  if (quoted) notes.push({ code: 'unusedColumns', params: { headers: quoted } });
  columns.forEach((role, index) => {
    const isCutSize =
      headings[index].stage === 'cut' &&
      headings.some(
        (other, at) =>
          columns[at] === 'ignore' &&
          other.meaning &&
          !other.topic &&
          /^(width|length|height|size)$/.test(other.meaning),
      );
    const isWorthAWord =
      role !== 'ignore' && (isCutSize || !PLAIN_COLUMNS.test(role) || headings[index].topic === 'colour');
    if (isWorthAWord && !asked.includes(index))
      notes.push({ code: 'columnRead', params: { header: nameOf({ header: headers[index], index }), role } });
  });
}

function remarkColumnsOf({ all, roles, questions }: Mapping, columns: readonly Column[]): number[] {
  const isFreeText = ({ index, heading: { meaning, topic }, kind }: Mapping['all'][number]): boolean =>
    meaning === 'remark' ||
    (kind === 'text' &&
      !topic &&
      (!meaning || meaning === 'name') &&
      roles[index] === 'ignore' &&
      !questions.some(({ about }) => about.includes(index)));
  const isHeaded = ({ heading }: Mapping['all'][number]): number => Number(heading.meaning === 'remark');
  const free = all.filter((column) => columns[column.index] === 'ignore' && isFreeText(column));
  return free
    .sort((a, b) => isHeaded(b) - isHeaded(a))
    .slice(0, MOST_REMARK_COLUMNS)
    .map(({ index }) => index);
}

/** A second header row gives a column its unit, or says that it holds a fraction. */
function headingOver(header: string, under = ''): Heading {
  const isPart = readHeading(under).topic === 'part';
  const heading = readHeading(isPart ? `${header} ${under}` : header);
  return { ...heading, unit: heading.unit ?? unitInCell(under) };
}

export function findLayout({ rows }: Table, choices: ReadChoices, layouts: readonly KnownLayout[] = []): TableLayout {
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
  const numbered = body.filter(header ? mayBePiece : holdsTwoSizes);
  const pieces = numbered.filter((row, at) => at === 0 || !row.cells.some(saysTotal));
  const mapping = mapColumns(
    headers.map((text, index) => tableColumn(index, text, headingOver(text, unitRow?.cells[index]), pieces)),
    choices.unit ?? 'mm',
  );
  const proposal = proposalOf(mapping);
  const known = proposal.key ? layouts.find(({ key }) => key === proposal.key) : undefined;
  const chosen = choices.columns && headers.map((_, index) => choices.columns?.[index] ?? 'ignore');
  const { columns, questions, isRecalled } = chosen
    ? { columns: chosen, questions: mappingFaults(chosen), isRecalled: false }
    : ((known && recalled(mapping, known)) ?? {
        columns: mapping.roles,
        questions: mapping.questions.map(({ problem }) => problem),
        isRecalled: false,
      });

  const titled = unitInTitles([...titles, ...body.filter((row) => row.cells.filter(Boolean).length === 1)]);
  const unused = mapping.all.filter(({ index }) => columns[index] === 'ignore' && body.some((row) => row.cells[index]));
  const layout: TableLayout = {
    header,
    headers,
    headings: mapping.all.map(({ heading, index }) =>
      SIZE_COLUMNS.includes(columns[index]) ? { ...heading, unit: heading.unit ?? titled?.unit } : heading,
    ),
    columns,
    titles,
    body,
    remarkColumns: remarkColumnsOf(mapping, columns),
    unusedColumns: unused.map(nameOf),
    proposal: { ...proposal, isRecalled },
    known,
    questions,
    notes: titled ? [titled.note] : [],
  };
  if (header && chosen && choices.headerLine === undefined)
    layout.notes.push({ code: 'skippedHeader', line: header.line });
  reportTitles(layout, choices.headerLine !== undefined);
  checkLoneUnit(layout, choices);
  reportColumns(layout, questions.length ? proposal.doubted : []);
  return layout;
}
