// The pieces that are wider than their roll, and how they would be split.
import { fromExact, toExact } from '../../src-shared/model/exact.ts';
import type { Unit } from '../../src-shared/model/job.ts';
import { LIMITS } from '../../src-shared/model/limits.ts';
import { panelCount, panelWidths } from '../../src-shared/model/panels.ts';
import type { Problem } from '../../src-shared/model/problem.ts';
import { fromMeasure, type Measure } from '../../src-shared/model/units.ts';
import type { Cell } from './cells.ts';
import { checkDraft } from './check-draft.ts';
import type { Draft } from './draft.ts';

/** Its sizes are in the draft's unit, and serve only for showing. */
export interface WidePiece {
  row: number;
  name: string;
  /** With its allowance. */
  width: number;
  usable: number;
  wouldFitTurned: boolean;
}

/** A last panel that adds less than this share of the roll's width is a sliver. */
const SLIVER = 1 / 4;

export function tooWideIn(problems: readonly Problem[]): WidePiece[] {
  return problems.flatMap(({ code, line, params = {} }) => {
    if (code !== 'tooWide' && code !== 'tooWideAsCut') return [];
    const [width, usable, wouldFitTurned] = [+params.size, +params.limit, params.hint === 'turningWouldFit'];
    return [{ row: line! - 1, name: String(params.piece), width, usable, wouldFitTurned }];
  });
}

export function usesPanels(draft: Draft): boolean {
  return draft.panelOverlap !== '' || draft.lines.some(({ panelOverlap }) => panelOverlap !== '');
}

export function withoutPanels(draft: Draft): Draft {
  const whole = { panelOverlap: '', equalPanels: false };
  const lines = draft.lines.map((line) =>
    line.panelOverlap !== '' || line.equalPanels ? { ...line, ...whole } : line,
  );
  return { ...draft, ...whole, lines };
}

/** Those that are split already, too. */
export function widePieces(draft: Draft): WidePiece[] {
  const checked = checkDraft(withoutPanels(draft));
  return checked.ok ? [] : tooWideIn(checked.problems);
}

export function overlapOf(draft: Draft, row: number): Cell {
  const own = draft.lines[row].panelOverlap;
  return own === '' ? draft.panelOverlap : own;
}

/** The panels' widths, or none where this overlap cannot split the piece within the limits. */
export function panelsOf(piece: WidePiece, overlap: Measure, unit: Unit, areEqual = false): number[] {
  const [width, usable, lap] = [piece.width, piece.usable, fromMeasure(overlap, unit)].map(toExact);
  if (panelCount(width, usable, lap) > LIMITS.panels) return [];
  return panelWidths(width, usable, lap, areEqual ? unit : undefined).map(fromExact);
}

export function leavesSliver(piece: WidePiece, overlap: Measure, unit: Unit): boolean {
  return (panelsOf(piece, overlap, unit).at(-1) ?? Infinity) - fromMeasure(overlap, unit) < SLIVER * piece.usable;
}
