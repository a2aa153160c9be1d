// The first page: the whole job at a glance. In a job of several materials, each has such a page of its own too.
import type { PlanTotals } from '../../../src-shared/model/solution.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { rollWidths, settingFacts, totalFacts, type Fact } from '../report/facts.ts';
import { plainLine } from '../report/plain-text.ts';
import type { ReportMaterial } from '../report/report.ts';
import { goesRollByRoll, rollVerdict } from '../report/roll-facts.ts';
import { keepTogether, totalHeight, withGap, type Block } from './flow.ts';
import type { PageFrame } from './page-frame.ts';
import { rollPicture } from './roll-picture.ts';
import { betweenMargins, BODY, CAPTION, STRONG, TEXT_LINE } from './style.ts';
import { orderTable, rollTable, shoppingTable } from './summary-tables.ts';
import { cellRows, figure, paragraph, prose, section, type Cell } from './text-blocks.ts';

const TOTAL: TextStyle = { size: 15, bold: true };
const NOTE: TextStyle = { size: 11 };
const TILE = { height: 44, spacing: 12, mostSpacing: 36 };
const PICTURE_HEIGHT = { most: 210, least: 60 };

function titled(file: PdfFile, title: string, blocks: readonly Block[]): Block[] {
  return section(file, title, file.t('doc.continued', { title }), blocks);
}

/** What comes before a material's patterns. */
export function materialSummary(file: PdfFile, material: ReportMaterial, frame: PageFrame): Block[] {
  const { t, options, materials } = file;
  const settings = settingFacts(file, material, options.prices ?? false);
  const picture = titled(file, t('doc.rollAndPatterns'), rollPicture(file, material, PICTURE_HEIGHT.most));
  const noted = notes(file, materials.length === 1);
  return [
    ...standing(file, material.totals, material),
    // Very many rolls would push the notes off the page.
    ...(totalHeight(picture) > frame.room / 2 ? [...noted, ...picture] : [...picture, ...noted]),
    ...titled(file, t('doc.whatToFetch'), whatToFetch(file, material)),
    ...titled(file, t('doc.settings'), factList(file, [...frame.clipped, ...settings])),
  ];
}

export function orderedAndPlanned(file: PdfFile, material: ReportMaterial): Block[] {
  return titled(file, file.t('doc.orderedAndPlanned'), orderTable(file, material));
}

/** The first page of a job of several materials. Their rolls are drawn on it if there is room for them all. */
export function jobSummary(file: PdfFile, { room, clipped }: PageFrame, firstPages: number[]): Block[] {
  const { t, materials, totals } = file;
  const facts = [
    ...standing(file, totals),
    ...titled(file, t('doc.shoppingList'), shoppingTable(file, materials, firstPages)),
    ...notes(file, true),
    ...withGap(6, factList(file, clipped)),
  ];
  const heights = (room - totalHeight(facts)) / materials.length - 30;
  if (heights < PICTURE_HEIGHT.least) return facts;
  const pictures = materials.flatMap((material) => {
    const name = file.text.clip(material.material || t('doc.material'), betweenMargins(file).width, TOTAL);
    return keepTogether(titled(file, name, rollPicture(file, material, Math.min(heights, PICTURE_HEIGHT.most))));
  });
  return totalHeight([...facts, ...pictures]) <= room ? [...facts, ...pictures] : facts;
}

function standing(file: PdfFile, totals: PlanTotals, material?: ReportMaterial): Block[] {
  const { t, format, options } = file;
  const { prices = false } = options;
  const proved = verdict(file, { t, format, hidesMoney: !prices }, material);
  return [...tiles(file, totalFacts(file, totals, prices)), ...paragraph(file, proved, STRONG)];
}

/** The job's notes are on each material's first sheet too, since those may go to different tables. */
function notes(file: PdfFile, isFirstSheet: boolean): Block[] {
  const { t, job } = file;
  const unused = isFirstSheet ? (job.unusedColumns ?? []) : [];
  const columns = t('doc.unusedColumns', { columns: unused.join(', '), count: unused.length });
  return titled(file, t('doc.notes'), [
    ...(job.notes ? paragraph(file, job.notes, NOTE) : []),
    ...(unused.length ? paragraph(file, plainLine(columns)) : []),
  ]);
}

function whatToFetch(file: PdfFile, material: ReportMaterial): Block[] {
  const { t, format } = file;
  const { totals, sources } = material;
  if (!goesRollByRoll(material)) {
    const length = figure(format.rollLength(totals.length, 'up'));
    const width = figure(rollWidths(file, [sources[0].roll]));
    const sentence = t(material.material ? 'doc.fetchMaterial' : 'doc.fetchLength', {
      length,
      width,
      material: plainLine(material.material),
    });
    return prose(file, sentence, betweenMargins(file));
  }
  const proved = rollVerdict(file, material);
  const buysSeveral = file.materials.length === 1 && sources.filter(({ roll }) => !roll.offcut).length > 1;
  return [
    ...rollTable(file, material),
    ...withGap(3, proved ? paragraph(file, proved) : []),
    ...withGap(8, buysSeveral ? shoppingTable(file, [material]) : []),
  ];
}

function factList(file: PdfFile, facts: readonly Fact[]): Block[] {
  const { text } = file;
  const span = betweenMargins(file);
  const cells: Cell[] = [];
  const paragraphs: Block[] = [];
  for (const { label, value } of facts) {
    const labelWidth = text.width(`${label}: `, CAPTION);
    const width = labelWidth + text.width(value, STRONG);
    const draw = (left: number, top: number): void => {
      text.writeOn(`${label}:`, left, top + TEXT_LINE.baseline, CAPTION);
      text.writeOn(value, left + labelWidth, top + TEXT_LINE.baseline, STRONG);
    };
    if (width <= span.width) cells.push({ width, height: TEXT_LINE.height, draw });
    else paragraphs.push(...paragraph(file, `${label}: ${value}`, BODY));
  }
  return [...paragraphs, ...cellRows(cells, span, 16)];
}

function tiles(file: PdfFile, facts: readonly Fact[]): Block[] {
  const { text } = file;
  const span = betweenMargins(file);
  const cells = facts.map(({ label, value, detail = '' }): Cell => ({
    width: Math.max(text.width(label, CAPTION), text.width(value, TOTAL), text.width(detail, CAPTION)),
    height: TILE.height,
    draw(left, top) {
      text.writeOn(label, left, top + 9, CAPTION);
      text.writeOn(value, left, top + 25, TOTAL);
      text.writeOn(detail, left, top + 37, CAPTION);
    },
  }));
  const spare = cells.reduce((left, { width }) => left - width, span.width) / (cells.length - 1);
  return cellRows(cells, span, Math.min(spare < TILE.spacing ? Infinity : spare, TILE.mostSpacing));
}
