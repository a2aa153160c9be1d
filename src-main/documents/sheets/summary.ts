import type { LineTotal } from '../../../src-shared/layout/totals.ts';
import { settingFacts, totalFacts, verdict, type Fact } from '../report/facts.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import type { NumberedRolls } from '../report/report.ts';
import { kindOfRoll, rollNumbers, rollVerdict, runsOnRoll } from '../report/roll-facts.ts';
import { continuedUnder, withGap, type Block } from './flow.ts';
import { BODY, CAPTION, contentWidth, GREY, LINE_HEIGHT, MARGIN, STRONG } from './style.ts';
import { table, type Column } from './table.ts';
import { cellRows, heading, paragraph, type Cell } from './text-blocks.ts';

const FIGURE: TextStyle = { size: 15, bold: true };
const LABEL: TextStyle = { ...BODY, colour: GREY.text };
const TILE_SPACING = 12;

/** What comes before the patterns. `clipped` is what the header has no room to give in full. */
export function summary(file: PdfFile, clipped: readonly Fact[]): Block[] {
  const { job, t } = file;
  const rolls = rollVerdict(file);
  const section = (title: string, blocks: Block[]): Block[] =>
    blocks.length
      ? [heading(file, title), ...continuedUnder(heading(file, t('doc.continued', { title })), blocks)]
      : [];
  return [
    ...section(t('doc.settings'), factList(file, [...clipped, ...settingFacts(file)])),
    ...section(t('doc.notes'), job.notes ? paragraph(file, job.notes) : []),
    ...section(t('doc.totals'), [totalTiles(file), ...withGap(3, paragraph(file, verdict(file), STRONG))]),
    ...section(t('doc.orderedAndPlanned'), orderTable(file)),
    ...section(t('rolls.title'), rolls ? [...paragraph(file, rolls), ...withGap(2, rollTable(file))] : []),
  ];
}

function factList(file: PdfFile, facts: readonly Fact[]): Block[] {
  const { text } = file;
  const cells: Cell[] = [];
  const paragraphs: Block[] = [];
  for (const { label, value } of facts) {
    const labelWidth = text.width(`${label}: `, LABEL);
    const width = labelWidth + text.width(value, STRONG);
    const draw = (left: number, top: number): void => {
      text.write(`${label}:`, left, top + LINE_HEIGHT / 2, LABEL);
      text.write(value, left + labelWidth, top + LINE_HEIGHT / 2, STRONG);
    };
    if (width <= contentWidth(file)) cells.push({ width, draw });
    else paragraphs.push(...paragraph(file, `${label}: ${value}`));
  }
  return [...paragraphs, ...cellRows(file, cells, MARGIN, LINE_HEIGHT + 1, 18)];
}

function totalTiles(file: PdfFile): Block {
  const { text } = file;
  const facts = totalFacts(file);
  const widths = facts.map(({ label, value, detail = '' }) =>
    Math.max(text.width(label, CAPTION), text.width(value, FIGURE), text.width(detail, CAPTION)),
  );
  const needed = widths.reduce((sum, width) => sum + width + TILE_SPACING, 0);
  const squeeze = Math.min(1, contentWidth(file) / needed);
  const spare = (contentWidth(file) - needed * squeeze) / facts.length;
  const squeezed = (style: TextStyle): TextStyle => ({ ...style, size: style.size * squeeze });
  return {
    height: 40,
    draw(top) {
      let left = MARGIN;
      facts.forEach(({ label, value, detail = '' }, index) => {
        text.write(label, left, top + 5, squeezed(CAPTION));
        text.write(value, left, top + 19, squeezed(FIGURE));
        text.write(detail, left, top + 33, squeezed(CAPTION));
        left += (widths[index] + TILE_SPACING) * squeeze + spare;
      });
    },
  };
}

function orderTable(file: PdfFile): Block[] {
  const { t, format, names, lines } = file;
  const rows = lines.map((line, index) => ({ ...line, ...names[index] }));
  const unlessNone = (count: number, sign = ''): string => (count ? sign + format.count(count) : '');
  const columns: Column<(typeof rows)[number]>[] = [
    { title: t('doc.mark'), cell: (row) => row.mark, bold: true },
    { title: t('doc.piece'), cell: (row) => row.name, wraps: true },
    { title: t('doc.order'), cell: (row) => row.piece.order ?? '', wraps: true },
    { title: t('doc.widthByLength'), cell: ({ piece }) => format.sizePair(piece.width, piece.length) },
    { title: t('doc.inPatterns'), cell: patternRanges, wraps: true },
    { title: t('doc.turned'), cell: (row) => unlessNone(row.turned), align: 'right' },
    { title: t('doc.ordered'), cell: (row) => format.count(row.ordered), align: 'right' },
    { title: t('doc.planned'), cell: (row) => format.count(row.planned), align: 'right', bold: true },
    { title: t('doc.over'), cell: (row) => unlessNone(row.over, '+'), align: 'right', bold: true },
  ];
  return table(file, columns, rows);
}

/** `1–3, 7` */
function patternRanges({ patterns }: LineTotal): string {
  const ranges: [number, number][] = [];
  for (const index of patterns) {
    const last = ranges.at(-1);
    if (last?.[1] === index) last[1]++;
    else ranges.push([index + 1, index + 1]);
  }
  return ranges.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(', ');
}

function rollTable(file: PdfFile): Block[] {
  const { t, format, rolls } = file;
  const perRoll = ({ repeat }: NumberedRolls, length: string): string =>
    repeat > 1 ? t('doc.each', { length }) : length;
  const columns: Column<NumberedRolls>[] = [
    { title: t('doc.roll'), cell: rollNumbers, bold: true },
    { title: t('rolls.load'), cell: (roll) => kindOfRoll(file, roll) },
    { title: t('rolls.cutInOrder'), cell: (roll) => runsOnRoll(file, roll), wraps: true },
    { title: t('rolls.used'), cell: (roll) => perRoll(roll, format.rollLength(roll.used)), align: 'right' },
    {
      title: t('rolls.left'),
      cell: (roll) => (roll.left === undefined ? '' : perRoll(roll, format.rollLength(roll.left, 'down'))),
      align: 'right',
      bold: true,
    },
  ];
  return rolls.length ? table(file, columns, rolls) : [];
}
