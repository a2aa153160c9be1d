// The signs by which the cells of a column show that it changes what is cut, whatever its heading says.
import { isNumeric } from '../cells/cell-kinds.ts';
import { sideNamed } from '../words/headings.ts';
import { materialWords, namesMaterial, PLACE } from '../words/material-words.ts';
import { PIECE, statusOf, stockKindOf } from '../words/status-words.ts';
import { directionOf } from '../words/turning-words.ts';
import { vocabulary, wordsOf } from '../words/vocabulary.ts';
import { timesIn } from '../words/times-words.ts';
import { BOTH_SIDES, isSmallBesideSizes, likenessTo, sizeColumn, type Side } from './compare-sizes.ts';
import { judgeAllowance, judgeDone, judgeVariety, namesUnit, proposeTimes, splitsMaterials } from './judge-heading.ts';
import { holdsFractions } from './size-parts.ts';
import { proposing, type Mapping } from './mapping.ts';
import { answersIn, HARMLESS, hasGaps, nameOf, saidIn, type TableColumn, type Verdict } from './table-column.ts';

/** More different cells than this, or longer ones, are not a few words that repeat. */
const FEW_VALUES = 12;
const FEW_WORDS = 4;
const DATE_OR_MONEY =
  /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|^\d{1,2}:\d\d|^\d{1,2}[ -]\p{L}{3}|[$€£¥]|^\p{L}{3,9} \d{1,2}, \d{4}$/u;
const GRAMMAGE = /^\d+ ?(gsm|g\/m|microns?|µm?|mil)/i;
const SORT_OF_PRODUCT =
  vocabulary(`type, style, kind, category, group, model, shape, tipo, estilo, categoria, modelo, modele
  typ, art, modell, kategorie, modello, soort`);

/** 1, 2, 3, or 1, 1, 2 where lines share a page or a box. */
function countsUp({ cells }: TableColumn): boolean {
  return cells.every((cell, at) => (at === 0 ? cell === '1' : [0, 1].includes(Number(cell) - Number(cells[at - 1]))));
}

/** Allowances are round or recur. Codes and prices are neither. */
function looksChosen(column: TableColumn): boolean {
  const said = saidIn(column);
  const recurs = column.cells.filter(Boolean).length > said.length;
  return recurs || said.length === 1 || said.every((cell) => /[05]$|\//.test(cell));
}

/** Proposes the larger of two close sizes, since a piece that is cut too large can still be used. */
export function askAboutSecondSize(column: TableColumn, mapping: Mapping): boolean {
  const { words, meaning, resembles, topic } = column.heading;
  const named = sideNamed(words);
  const isPair = column.kind === 'pair';
  const sides: readonly Side[] = named && !isPair ? [named] : BOTH_SIDES;
  const likenesses = sides.map((side) => likenessTo(mapping, column, side));
  if (isPair ? likenesses.every((each) => each === 'same') : likenesses.includes('same') && !topic) {
    mapping.assign('ignore', column);
    return true;
  }
  const isNear = (at: number): boolean => likenesses[at] === 'larger' || likenesses[at] === 'smaller';
  const isFree = (side: Side): boolean =>
    !mapping.questions.some(({ about }) => about.includes(sizeColumn(mapping, side)?.index ?? -1));
  const near = sides.filter((_, at) => isNear(at));
  const side =
    near.find(isFree) ??
    near[0] ??
    (!topic && (named ?? (isPair || (meaning ?? resembles) === 'size')) ? sides[0] : undefined);
  const main = side && sizeColumn(mapping, side);
  if (!main) return false;

  const role = isPair ? 'size' : side;
  const isLarger = isPair
    ? likenesses.every((each) => each === 'larger' || each === 'same')
    : likenesses[sides.indexOf(side)] === 'larger';
  const replaced = [...new Set((isPair ? BOTH_SIDES : [side]).flatMap((each) => sizeColumn(mapping, each) ?? []))];
  const wins = isLarger && (isPair || mapping.roles[main.index] !== 'size');
  if (wins) for (const loser of replaced) mapping.assign('ignore', loser);
  mapping.assign(wins ? role : 'ignore', column);
  const params = { ...proposing(wins ? role : 'ignore', column), other: nameOf(main) };
  mapping.ask('maybeSecondSize', [column, ...replaced], params);
  return true;
}

function judgeAnswers(column: TableColumn, answers: Set<boolean>, mapping: Mapping): Verdict {
  if (column.heading.stage === 'cut' && column.heading.words.length === 1) {
    const role = column.header.includes('?') || (!hasGaps(column) && !answers.has(false)) ? 'include' : 'done';
    return { role, doubt: 'maybeDone' };
  }
  const isIdle = column.kind === 'whole' && new Set(column.cells).size === 1;
  if (isIdle || (column.kind === 'whole' && countsUp(column))) return HARMLESS;
  return judgeFractions(column, mapping) ?? { role: 'ignore', doubt: 'maybeYesNo' };
}

function judgeFractions(column: TableColumn, mapping: Mapping): Verdict | undefined {
  const before = mapping.roles[column.index - 1];
  if (!holdsFractions(column)) return undefined;
  return { role: before === 'width' || before === 'length' ? `${before}-part` : 'ignore', doubt: 'maybeFraction' };
}

function judgeNumbers(column: TableColumn, mapping: Mapping): Verdict {
  const said = saidIn(column);
  const done = column.heading.stage === 'cut' && judgeDone(column, mapping);
  if (done) return done.role === 'done' ? { role: 'done', doubt: 'maybeDone' } : done;
  const fractions = judgeFractions(column, mapping);
  if (fractions) return fractions;
  const isMoney = !namesUnit(column) && said.every((cell) => /[.,]\d\d$/.test(cell));
  const isCode = said.some((cell) => /^0\d/.test(cell));
  const isLabel =
    column.heading.meaning === 'name' || !(column.header === '' || namesUnit(column) || looksChosen(column));
  if (isMoney || isCode || isLabel || countsUp(column) || !isSmallBesideSizes(mapping, column)) return HARMLESS;
  return namesUnit(column) || said.every((cell) => cell.startsWith('+'))
    ? judgeAllowance(column, mapping)!
    : { role: 'ignore', doubt: 'maybeAllowance' };
}

/** Signs that are plain enough to count under any heading but that of a name or a note. */
export function judgeTellingWords(column: TableColumn, mapping: Mapping): Verdict | undefined {
  const said = saidIn(column);
  if (column.kind !== 'text' || said.length === 0 || said.length > FEW_VALUES) return undefined;
  if (said.every((cell) => GRAMMAGE.test(cell))) return judgeVariety(column, mapping);
  const stock = said.filter(stockKindOf);
  const isOfKinds = said.every((cell) => stock.includes(cell) || PIECE.is(wordsOf(cell)));
  if (isOfKinds && stock.length > 0 && (stock.length < said.length || hasGaps(column))) return { role: 'kind' };
  if (said.some((cell) => wordsOf(cell).length <= 2 && statusOf(cell) === 'cancelled'))
    return { role: 'status', doubt: 'maybeStatus' };
  return undefined;
}

function judgeWords(column: TableColumn, mapping: Mapping): Verdict {
  const said = saidIn(column);
  const most = (test: (cell: string) => unknown): boolean => 2 * said.filter(test).length > said.length;
  if (said.length === 0 || most((cell) => DATE_OR_MONEY.test(cell))) return HARMLESS;
  if (said.every((cell) => /\d ?%$/.test(cell))) return { role: 'ignore', doubt: 'maybeCutting' };
  if (most(statusOf))
    return said.every((cell) => statusOf(cell) === 'open') ? HARMLESS : { role: 'status', doubt: 'maybeStatus' };
  if (said.every((cell) => timesIn(cell)) && said.some((cell) => timesIn(cell) === 2)) return proposeTimes(mapping);
  if (
    said.some((cell) => cell.length > 1 && /rail|grain|wise|way|roll|nap/i.test(cell) && directionOf(cell)) &&
    most(directionOf)
  )
    return { role: 'turned', doubt: 'maybeTurning' };
  if (
    2 * said.filter((cell) => materialWords(cell).length > 0 && !PLACE.isIn(wordsOf(cell))).length >= said.length &&
    most((cell) => wordsOf(cell).length <= 2 * FEW_WORDS)
  )
    return judgeVariety(column, mapping)!;
  const repeats = column.cells.filter(Boolean).length > said.length;
  const areFewWords = said.length <= FEW_VALUES && said.every((cell) => wordsOf(cell).length <= FEW_WORDS);
  const isLabel = column.heading.meaning === 'name' && column.heading.rank !== 2;
  if (!repeats || !areFewWords || isLabel || most((cell) => PLACE.isIn(wordsOf(cell)))) return HARMLESS;
  if (!splitsMaterials(column, mapping)) return HARMLESS;
  const isOfProduct = mapping.holding('material') ?? SORT_OF_PRODUCT.isIn(column.heading.words);
  return { role: isOfProduct ? 'ignore' : 'material', doubt: 'maybeMaterial' };
}

export function judgeCells(column: TableColumn, mapping: Mapping): Verdict {
  const answers = answersIn(column);
  if (answers) return column.values.join() === '-' ? HARMLESS : judgeAnswers(column, answers, mapping);
  return isNumeric(column.kind) ? judgeNumbers(column, mapping) : judgeWords(column, mapping);
}

/** Where every name speaks of a material, and not all of the same, the names may be all that tells them apart. */
export function namesAreMaterials({ values }: TableColumn): boolean {
  return values.every(namesMaterial) && new Set(values.map((cell) => String(materialWords(cell).sort()))).size > 1;
}
