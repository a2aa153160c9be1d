// A piece's width or length as one text: `96`, `96+16` with an allowance of its own, or `WOF` for the whole width.
import { saysFullWidth, splitAllowance } from '../../src-shared/parse/size.ts';
import { sumOf } from './allowances.ts';
import type { CellForm } from './cell-forms.ts';
import type { Cell } from './cells.ts';
import type { DraftLine } from './draft.ts';

export type Side = 'width' | 'length';

const FULL_WIDTH = 'WOF';

/** The size and then each thing that is added to it, as in `96+4+12` for a heading and a hem. */
function termsOf(text: string): string[] {
  const last = text.lastIndexOf('+');
  if (last === text.indexOf('+') || text.split('+').length > 4) return splitAllowance(text) ?? [text];
  return [...termsOf(text.slice(0, last)), text.slice(last + 1)];
}

export function withSizeText(line: DraftLine, side: Side, text: string, form: CellForm<Cell>): DraftLine {
  const isFullWidth = side === 'width' && saysFullWidth(text);
  const [size, ...added] = isFullWidth ? [FULL_WIDTH] : termsOf(text).map(form.read);
  const allowance = { ...line.allowance, [side]: sumOf(added) };
  return { ...line, [side]: size, allowance, ...(side === 'width' && { fullWidth: isFullWidth }) };
}

/** Reads back as the same size and allowance. */
export function sizeTextOf(line: DraftLine, side: Side, form: CellForm<Cell>): string {
  if (side === 'width' && line.fullWidth === true) return FULL_WIDTH;
  if (line.allowance[side] === '') return form.write(line[side]);
  const terms = [line[side], line.allowance[side]].map(form.write);
  const hasUnit = (term: string): boolean => /[a-z]$/i.test(term);
  // A unit on one term would count for both, and `17+7/8` is one size.
  const needsUnits = terms.some(hasUnit) || !splitAllowance(terms.join('+'));
  return terms.map((term) => (needsUnits && /\d$/.test(term) ? `${term} ${form.unit}` : term)).join('+');
}
