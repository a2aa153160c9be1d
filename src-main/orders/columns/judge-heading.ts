// What a column holds where its heading has a topic. Cells that do not fit the topic leave it to `judgeCells`.
import { ALLOWANCES, type AllowanceColumn } from '../../../src-shared/parse/order-reading.ts';
import { plainText } from '../../../src-shared/parse/number.ts';
import { splitUnit } from '../../../src-shared/parse/size.ts';
import { isNumeric } from '../cells/cell-kinds.ts';
import { BLEED, placeAllowance } from '../words/allowance-words.ts';
import { sideNamed } from '../words/headings.ts';
import { INK, namesMaterial } from '../words/material-words.ts';
import { statusOf } from '../words/status-words.ts';
import { ACROSS, ROLL_WIDTH, type Topic } from '../words/topics.ts';
import { directionOf, saysFree } from '../words/turning-words.ts';
import { wordsOf } from '../words/vocabulary.ts';
import { BOTH_SIDES, sizeColumn } from './compare-sizes.ts';
import { isCut } from './map-sizes.ts';
import type { Mapping } from './mapping.ts';
import { answersIn, HARMLESS, hasGaps, saidIn, splits, type TableColumn, type Verdict } from './table-column.ts';

type Judge = (column: TableColumn, mapping: Mapping) => Verdict | undefined;

const CANNOT_APPLY: Verdict = { role: 'ignore', doubt: 'maybeCutting' };
/** A bare `Repeat` that is never more than this may be a count. */
const FEW = 12;

const isZero = (cell: string): boolean => /^0+([.,]0+)?\D{0,5}$/.test(cell);
const holdsAmounts = ({ kind }: TableColumn): boolean => kind === 'whole' || kind === 'size';
const holdsNothing = (column: TableColumn): boolean => saidIn(column).every(isZero);
const inPercent = ({ heading, values }: TableColumn): boolean =>
  heading.words.includes('percent') || values.some((cell) => cell.endsWith('%'));

export function namesUnit({ heading, values }: TableColumn): boolean {
  return Boolean(heading.unit) || values.some((cell) => /\d/.test(cell) && splitUnit(plainText(cell)).unit);
}

/** A bleed of 3 beside sizes in centimetres is more likely in millimetres. */
function isUnitInDoubt(column: TableColumn, mapping: Mapping): boolean {
  const unit = sizeColumn(mapping, 'length')?.heading.unit;
  return !namesUnit(column) && (unit === 'm' || (unit === 'cm' && BLEED.isIn(column.heading.words)));
}

/** Words such as `pencil pleat` under Heading name a style. A yes or a number among words is an amount not given. */
function judgeOtherThanAmounts(column: TableColumn): Verdict {
  const hasAmount = answersIn(column)?.has(true) ?? column.values.some((cell) => /\d/.test(cell));
  return hasAmount ? CANNOT_APPLY : HARMLESS;
}

/** The part of an allowance that goes on sides for which no cut size is given. */
function onFinishedSides(role: AllowanceColumn, mapping: Mapping): AllowanceColumn | undefined {
  const left = BOTH_SIDES.map((side, at) => (isCut(mapping, side) ? 0 : ALLOWANCES[role][at]));
  return (Object.keys(ALLOWANCES) as AllowanceColumn[]).find((each) => String(ALLOWANCES[each]) === String(left));
}

export const judgeAllowance: Judge = (column, mapping) => {
  if (holdsNothing(column)) return HARMLESS;
  if (!holdsAmounts(column) || inPercent(column)) return judgeOtherThanAmounts(column);
  const { words, topic } = column.heading;
  const hangs =
    sizeColumn(mapping, 'length')?.heading.meaning === 'height' ||
    mapping.all.some(({ heading }) => heading.topic === 'edge' || heading.topic === 'widths');
  const side = sideNamed(words);
  const placed = placeAllowance(words, side, hangs);
  const isOfOtherSide = ({ heading }: TableColumn): boolean =>
    heading.topic === 'allowance' && ![undefined, side].includes(sideNamed(heading.words));
  if (side && placed.role === 'add-around' && mapping.all.some(isOfOtherSide))
    placed.role = side === 'width' ? 'add-sides' : 'add-ends';
  // To a printer, the cut size may be what is left once the bleed is cut off.
  const mayBeTrimmed =
    BLEED.isIn(words) &&
    !mapping.all.some(({ heading }) => heading.stage === 'finished' || (heading.stage && BLEED.isIn(heading.words)));
  const role = onFinishedSides(placed.role, mapping);
  if (!role) return mayBeTrimmed ? { role: placed.role, doubt: 'maybeAllowance' } : HARMLESS;
  const isSure = placed.isSure && topic === 'allowance' && !isUnitInDoubt(column, mapping);
  return { role, doubt: isSure ? undefined : 'maybeAllowance' };
};

const judgeRepeat: Judge = (column, mapping) => {
  if (holdsNothing(column)) return HARMLESS;
  const { words } = column.heading;
  if (words.some((word) => /^(order|job|customer)$/.test(word))) return HARMLESS;
  if (!holdsAmounts(column) || ACROSS.isIn(words)) return CANNOT_APPLY;
  const isFew = !namesUnit(column) && column.kind === 'whole' && saidIn(column).every((cell) => Number(cell) <= FEW);
  if (/^(repeats|(no|number) of repeats)$/.test(words.join(' ')) || (isFew && words.join(' ') === 'repeat'))
    return mapping.holding('quantity') ? CANNOT_APPLY : { role: 'quantity', doubt: 'maybeQuantity' };
  const isSure = !isCut(mapping, 'length') && !isUnitInDoubt(column, mapping) && !/^(pr|vr)$/.test(words[0]);
  return { role: 'repeat', doubt: isSure ? undefined : 'maybeRepeat' };
};

const judgeSwitch: Judge = (column) => {
  const answers = answersIn(column);
  if (!answers) return undefined;
  const isPlain = /^(enabled?|active?|included?|to cut|ativo|activo|actif|aktiv|attivo|actief)$/.test(
    column.heading.words.join(' '),
  );
  if (!answers.has(false) && !hasGaps(column)) return isPlain ? { role: 'include' } : HARMLESS;
  return { role: 'include', doubt: isPlain && !hasGaps(column) ? undefined : 'maybeSwitch' };
};

export const judgeDone: Judge = (column, mapping) => {
  const quantities = mapping.holding('quantity')?.cells;
  const answers = answersIn(column);
  if (holdsNothing(column) || (answers && !answers.has(true))) return HARMLESS;
  if (inPercent(column)) return CANNOT_APPLY;
  if (column.kind === 'whole') {
    const isOver = column.cells.some((cell, row) => Number(cell) > Number(quantities?.[row] || 1));
    const mayBeTick = answers && column.cells.some((cell, row) => cell === '1' && Number(quantities?.[row]) > 1);
    return isOver ? undefined : { role: 'done', doubt: mayBeTick ? 'maybeDone' : undefined };
  }
  if (answers) return { role: 'done', doubt: answers.has(false) || hasGaps(column) ? undefined : 'maybeDone' };
  return column.kind === 'text' ? judgeCutWhen(column, mapping) : undefined;
};

/** A date or a name on every row is a plan. On some rows only, it is a record. */
const judgeCutWhen: Judge = (column) => {
  if (answersIn(column)) return undefined;
  return hasGaps(column) ? { role: 'done', doubt: 'maybeDone' } : HARMLESS;
};

export const judgeStatus: Judge = (column) => {
  if (answersIn(column)) return new Set(column.cells).size > 1 ? { role: 'include', doubt: 'maybeSwitch' } : HARMLESS;
  const statuses = saidIn(column).map(statusOf);
  const isKnown = statuses.every((status) => status && status !== 'cut');
  if (!statuses.some(Boolean) && new Set(column.cells).size === 1) return HARMLESS;
  return { role: 'status', doubt: isKnown ? undefined : 'maybeStatus' };
};

/** A count of widths is for the whole pair, unless it says that it is for each. */
export function proposeTimes(mapping: Mapping, isOfPairs = true): Verdict {
  const widths = mapping.holding('widths')?.heading.words;
  const isCounted = isOfPairs && widths && !widths.some((word) => /^(per|each|por|par|je|pro)$/.test(word));
  return { role: isCounted ? 'ignore' : 'times', doubt: 'maybeTimes' };
}

const judgeTimes: Judge = (column, mapping) => {
  const isOnce = column.values.every((cell) => cell === '1') || answersIn(column)?.has(true) === false;
  if (isOnce) return HARMLESS;
  return column.kind === 'whole' || answersIn(column) ? proposeTimes(mapping, column.kind !== 'whole') : undefined;
};

export function splitsMaterials(column: TableColumn, { all, roles }: Mapping): boolean {
  return splits(
    column,
    all.filter(({ index }) => roles[index] === 'material'),
  );
}

export const judgeVariety: Judge = (column, mapping) =>
  splitsMaterials(column, mapping) ? { role: 'material', doubt: 'maybeMaterial' } : HARMLESS;

const judgeColour: Judge = (column, mapping) => {
  if (answersIn(column) ?? saidIn(column).every((cell) => INK.isIn(wordsOf(cell)))) return HARMLESS;
  const isOfFitting = column.heading.words.some((word) =>
    /^(thread|ink|print|text|zip|chain|eyelets?|rail|frame|track|pole|cassette|bar|hardware|linha|hilo|fil|garn\w*|filo)$/.test(
      word,
    ),
  );
  if (isOfFitting) return HARMLESS;
  return mapping.holding('material') ? { role: 'material' } : judgeVariety(column, mapping);
};

const judgeRollWidth: Judge = (column) =>
  holdsAmounts(column) ? { role: 'roll-width' } : judgeOtherThanAmounts(column);

const judgeMaterial: Judge = (column, mapping) => {
  const { words, resembles } = column.heading;
  if (ROLL_WIDTH.isIn(words)) return judgeRollWidth(column, mapping);
  // `Fabric (m)` is what a line uses up, and `Fabric received` is paperwork.
  if (holdsAmounts(column) && (namesUnit(column) || resembles)) return HARMLESS;
  if (answersIn(column)) return words.length > 1 && words.every((word) => word.length > 1) ? HARMLESS : undefined;
  // Under `Fabric A` and `Fabric B`, a quilt's table counts the pieces of each.
  return column.kind === 'whole' && words.at(-1)!.length === 1 ? CANNOT_APPLY : judgeVariety(column, mapping);
};

const JUDGES: Record<Topic, Judge> = {
  money: () => HARMLESS,
  usage: () => HARMLESS,
  // `No. of bays` is harmless, and `No joins` is not.
  harmless: (column) => (column.heading.words[0] === 'no' && column.kind === 'yesNo' ? undefined : HARMLESS),
  part: (column) => (holdsNothing(column) ? HARMLESS : CANNOT_APPLY),
  unapplied: (column) => (holdsNothing(column) ? HARMLESS : CANNOT_APPLY),
  lining: (column) =>
    saidIn(column).every((cell) => /^(un|n$|f|0)/i.test(cell)) ? HARMLESS : { role: 'ignore', doubt: 'maybeLining' },
  allowance: judgeAllowance,
  edge: (column, mapping) => (holdsAmounts(column) && !answersIn(column) ? judgeAllowance(column, mapping) : HARMLESS),
  repeat: judgeRepeat,
  overlap: (column) =>
    holdsAmounts(column)
      ? { role: 'overlap', doubt: column.heading.words[0] === 'panel' ? undefined : 'maybeOverlap' }
      : judgeOtherThanAmounts(column),
  fullness: (column, mapping) => (isCut(mapping, 'width') ? HARMLESS : { role: 'fullness', doubt: 'maybeAllowance' }),
  widths: (column) => (holdsNothing(column) ? HARMLESS : CANNOT_APPLY),
  rollWidth: judgeRollWidth,
  remaining: (column) => (isNumeric(column.kind) ? HARMLESS : undefined),
  include: judgeSwitch,
  skip: (column) => (answersIn(column) ? { role: 'skip' } : { role: 'skip', doubt: 'maybeSwitch' }),
  done: judgeDone,
  cutWhen: judgeCutWhen,
  status: judgeStatus,
  times: judgeTimes,
  strips: judgeTimes,
  spare: (column) =>
    holdsNothing(column) ? HARMLESS : { role: column.kind === 'whole' ? 'extra' : 'ignore', doubt: 'maybeTimes' },
  colour: judgeColour,
  variety: (column, mapping) =>
    !mapping.holding('material') && column.values.length === 1 && namesMaterial(column.values[0])
      ? { role: 'material' }
      : judgeVariety(column, mapping),
  material: judgeMaterial,
};

/** No column that bears on turning is passed over unasked, since a turned piece cannot be turned back. */
function judgeTurning(column: TableColumn, mapping: Mapping): Verdict {
  const { meaning } = column.heading;
  const answers = answersIn(column);
  const directions = saidIn(column).map(directionOf);
  if (meaning === 'fixed' && answers) return { role: 'fixed' };
  if (!answers && column.values.every(saysFree)) return HARMLESS;
  // A bare `L` or `W` is read in different ways by different programs.
  const liesAlong =
    !answers && saidIn(column).every((cell) => saysFree(cell) || (cell.length > 1 && directionOf(cell) === 'along'));
  if (liesAlong && meaning !== 'maybeRotate') return { role: 'fixed' };
  // Sizes across and along the roll, as in an exported cut list, are those of the piece as it lies.
  if (meaning === 'turned' && mapping.holding('width')?.heading.words.includes('across')) return HARMLESS;
  if (meaning === 'turned' || meaning === 'maybeTurned') {
    const isSure = answers ? meaning === 'turned' || !answers.has(true) : directions.every(Boolean);
    return { role: 'turned', doubt: isSure ? undefined : 'maybeTurning' };
  }
  if (directions.includes('across')) return { role: 'turned', doubt: 'maybeTurning' };
  // Under Fibre or Pile may stand `wool` or `12 mm`.
  const isOfMaterial = (cell: string): boolean => saysFree(cell) || namesMaterial(cell) || /\d ?mm$/.test(cell);
  if (!answers && saidIn(column).every(isOfMaterial)) return judgeVariety(column, mapping)!;
  const isDenied = meaning === 'maybeRotate' || /^non? directional$/.test(column.heading.words.join(' '));
  const role = !isDenied ? 'fixed' : mapping.holding('rotate') ? 'ignore' : 'rotate';
  return { role, doubt: 'maybeTurning' };
}

export function judgeHeading(column: TableColumn, mapping: Mapping): Verdict | undefined {
  const { meaning, topic } = column.heading;
  if (topic) return JUDGES[topic](column, mapping);
  if (meaning && /^(fixed|turned|maybe)/.test(meaning)) return judgeTurning(column, mapping);
  if (meaning === 'quantity' && isNumeric(column.kind))
    return String(column.cells) === String(mapping.holding('quantity')?.cells) ? HARMLESS : judgeTimes(column, mapping);
  return meaning && ['other', 'remark', 'place', 'id', 'order'].includes(meaning) ? HARMLESS : undefined;
}
