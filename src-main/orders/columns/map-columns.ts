// Decides what each column holds. One that shows a sign of changing what is cut is understood or asked about.
import type { Unit } from '../../../src-shared/model/job.ts';
import { isNumeric } from '../cells/cell-kinds.ts';
import { sideNamed } from '../words/headings.ts';
import { MATERIAL_LABEL } from '../words/material-words.ts';
import { REPEAT, type Topic } from '../words/topics.ts';
import { headingInContext } from './heading-in-context.ts';
import { askAboutSecondSize, judgeCells, judgeTellingWords, namesAreMaterials } from './judge-cells.ts';
import { judgeHeading, namesUnit } from './judge-heading.ts';
import { mapSizes } from './map-sizes.ts';
import { hasBothSizes, Mapping, proposing } from './mapping.ts';
import { proposeLayout, proposeQuantity } from './propose-layout.ts';
import { joinParts, setPartsAside } from './size-parts.ts';
import { answersIn, hasGaps, saidIn, type TableColumn } from './table-column.ts';

/** Under these, a number that is close to a size may be a size all the same, as in `Bleed size` or `Total width`. */
const MAY_BE_SIZES: (Topic | undefined)[] = ['allowance', 'harmless', 'material', 'done', 'usage', 'include', 'edge'];

/** A room or a window is the name, or a part of it where the names alone do not tell the pieces apart. */
function mapNames(mapping: Mapping): void {
  const [name] = mapping.ranked('name');
  mapping.assign('name', name);
  const areApart = name && !hasGaps(name) && new Set(name.cells).size === name.cells.length;
  if (!areApart) for (const place of mapping.ranked('place')) if (place.kind !== 'blank') mapping.assign('name', place);
}

/** `Fabric` comes before `Fabric code`, which then counts only where it tells two of one name apart. */
function mapMaterial(mapping: Mapping): void {
  const isMaterial = (column: TableColumn): boolean =>
    column.heading.topic === 'material' &&
    saidIn(column).length > 0 &&
    !(answersIn(column) && column.kind !== 'whole') &&
    !(isNumeric(column.kind) && (namesUnit(column) || column.kind !== 'whole'));
  const isPlain = ({ heading }: TableColumn): boolean =>
    heading.words.every(
      (word) =>
        MATERIAL_LABEL.is([word]) ||
        /^(name|type|main|face|used|required|stock|nome|tipo|nom|de|do|di|code|no|nr|ref|id)$/.test(word),
    );
  const candidates = mapping.open(isMaterial).sort((a, b) => a.heading.words.length - b.heading.words.length);
  const plain = candidates.find(isPlain);
  if (plain) return mapping.assign('material', plain);
  const name = mapping.holding('name');
  if (candidates.length > 0 || !name || !namesAreMaterials(name)) return;
  mapping.decide(name, { role: 'material', doubt: 'maybeMaterial' });
  for (const place of mapping.ranked('place')) mapping.assign('name', place);
}

function mapCounts(mapping: Mapping): void {
  const quantity = mapping.best('quantity');
  const [left] = mapping.open(
    ({ heading, kind }) => (heading.topic === 'remaining' || heading.words.join(' ') === 'to cut') && kind === 'whole',
  );
  const isLess = (cell: string, row: number): boolean => Number(cell) <= Number(quantity?.cells[row]);
  if (left && quantity && String(left.cells) !== String(quantity.cells) && left.cells.every(isLess)) {
    mapping.assign('quantity', left);
    for (const column of [
      quantity,
      ...mapping.open(({ heading }) => heading.topic === 'done' || heading.words.join() === 'cut'),
    ])
      mapping.assign('ignore', column);
    mapping.ask('maybeRemaining', [left, quantity], proposing('quantity', left));
  } else mapping.assign('quantity', quantity);

  const [total] = mapping.open(
    ({ heading, kind }) => heading.words.includes('total') && heading.resembles === 'quantity' && kind === 'whole',
  );
  const hasFactor = mapping.all.some(({ heading }) => ['times', 'strips', 'widths'].includes(heading.topic ?? ''));
  if (total && quantity && !hasFactor && String(total.cells) !== String(quantity.cells))
    mapping.askWhich(quantity, total);

  const extra = mapping.best('extra');
  // More pieces over than were ordered is more likely a length.
  const isLength = extra?.cells.some((cell, row) => Number(cell) > Math.max(5, 2 * Number(quantity?.cells[row] || 1)));
  if (extra && isLength && /^extras?$/.test(extra.heading.words.join()))
    mapping.decide(extra, { role: 'add-both', doubt: 'maybeAllowance' });
  else mapping.assign('extra', extra);
}

function mayBeSecondSize({ heading: { meaning, resembles, topic, stage, words }, kind }: TableColumn): boolean {
  const isOfSize = Boolean(sideNamed(words)) || (meaning ?? resembles) === 'size';
  if (!isNumeric(kind) || !topic) return isNumeric(kind) && (isOfSize || !meaning);
  // `Drop to repeat` is a size, and `Repeat height` is not.
  const leadsWithSize =
    isOfSize &&
    (stage === 'cut' || (topic === 'repeat' && Boolean(sideNamed(words.slice(0, 1))) && REPEAT.isIn(words.slice(2))));
  return leadsWithSize || (MAY_BE_SIZES.includes(topic) && (isOfSize || kind === 'pair'));
}

export function mapColumns(columns: readonly TableColumn[], unit: Unit): Mapping {
  const mapping = new Mapping(
    columns.map((column) => ({ ...column, heading: headingInContext(column, columns) })),
    unit,
  );
  const parts = setPartsAside(mapping);
  mapSizes(mapping);
  mapCounts(mapping);
  mapping.assign('rotate', mapping.best('rotate'));
  mapping.assign('unit', mapping.best('units'));
  for (const label of ['id', 'order'] as const) mapping.assign(label, mapping.ranked(label)[0]);
  mapNames(mapping);
  mapMaterial(mapping);

  const isUnderstood = hasBothSizes(mapping.roles);
  if (!isUnderstood) proposeLayout(mapping);
  for (const column of mapping.open(mayBeSecondSize)) askAboutSecondSize(column, mapping);
  joinParts(mapping, parts);
  if (!mapping.holding('quantity') && !mapping.holding('widths')) proposeQuantity(mapping, isUnderstood);
  for (const column of mapping.open()) {
    const { meaning } = column.heading;
    if (column.kind === 'blank') mapping.assign(meaning === 'fixed' ? meaning : 'ignore', column);
    else {
      const byHeading = judgeHeading(column, mapping);
      const isPassedOver = meaning !== 'remark' && (!byHeading || (byHeading.role === 'ignore' && !byHeading.doubt));
      const telling = isPassedOver ? judgeTellingWords(column, mapping) : undefined;
      mapping.decide(column, telling ?? byHeading ?? judgeCells(column, mapping));
    }
  }
  return mapping;
}
