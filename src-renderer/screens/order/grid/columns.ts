import { PIECE_FIELDS, type Unit } from '../../../../src-shared/model/job.ts';
import { formOf, sizeForm } from '../../../draft/cell-forms.ts';
import type { CellUnit } from '../../../draft/cells.ts';
import { withDirection } from '../../../draft/direction.ts';
import type { DraftLine } from '../../../draft/draft.ts';
import { sizeTextOf, withSizeText, type Side } from '../../../draft/size-cell.ts';
import { t } from '../../../language/translate.ts';

/** Each column's least width in pixels, and its share of what is left over. */
const WIDTHS = {
  name: [110, 2.6],
  width: [102, 1],
  length: [102, 1],
  quantity: [86, 0.8],
  material: [110, 1.6],
  rotate: [82, 0.8],
  extra: [62, 0.8],
  designRepeat: [104, 1],
  panelOverlap: [104, 1],
  order: [90, 1.4],
} as const;

export type Field = keyof typeof WIDTHS;

/** The fields with no column of their own, which a cell shows beside its value. */
const SHOWN_WITH: Partial<Record<Field, string[]>> = {
  width: ['allowance.width', 'fullWidth'],
  length: ['allowance.length'],
  rotate: ['turned'],
  name: ['id', 'equalPanels'],
};

export interface GridColumn {
  field: Field;
  /** The fields whose mistakes are marked in this column. */
  covers: string[];
  unit?: CellUnit;
  align: 'start' | 'center' | 'end';
  leastWidth: number;
  share: number;
  enter(line: DraftLine, text: string): DraftLine;
  /** Entered again, it gives the same cell. */
  write(line: DraftLine): string;
  show(line: DraftLine): string;
}

/** A column that a simple order has no use for appears once a line uses it, or once it is asked for. */
export function fieldsInUse(lines: readonly DraftLine[], askedFor: ReadonlySet<string>): Field[] {
  const valuesOf = (field: Field): Set<unknown> =>
    new Set(lines.map((line) => line[field]).filter((cell) => cell !== ''));
  return (Object.keys(WIDTHS) as Field[]).filter((field) => {
    if (field === 'name' || !PIECE_FIELDS[field].optional || askedFor.has(field)) return true;
    const values = [...valuesOf(field)];
    // One overlap for all is the business of the panels' dialog.
    return field === 'panelOverlap' && typeof values[0] === 'number' ? values.length > 1 : values.length > 0;
  });
}

type Texts = Pick<GridColumn, 'enter' | 'write' | 'show'>;

function sizeTexts(side: Side, unit: Unit): Texts {
  const form = sizeForm(unit);
  return {
    enter: (line, text) => withSizeText(line, side, text, form),
    write: (line) => sizeTextOf(line, side, form),
    show: (line) => (side === 'width' && line.fullWidth === true ? t('grid.fullWidth') : form.show(line[side])),
  };
}

/** Beside yes and no, the cell takes the word for a piece that must lie turned. */
function directionTexts({ enter, write }: Texts): Texts {
  const text = (line: DraftLine): string => (line.turned === true ? t('grid.turned') : line.turned || write(line));
  const saysTurned = (typed: string): boolean => typed.trim().toLowerCase() === t('grid.turned').toLowerCase();
  return {
    enter: (line, typed) =>
      saysTurned(typed) ? withDirection(line, 'turned') : enter({ ...line, turned: false }, typed),
    write: text,
    show: text,
  };
}

export function gridColumn(field: Field, unit: Unit, moreRoom = 0): GridColumn {
  const { kind } = PIECE_FIELDS[field];
  const form = formOf(PIECE_FIELDS[field], unit);
  const plain: Texts = {
    enter: (line, text) => ({ ...line, [field]: form.read(text) }),
    write: (line) => form.write(line[field]),
    show: (line) => form.show(line[field]),
  };
  const isSide = field === 'width' || field === 'length';
  return {
    ...(isSide ? sizeTexts(field, unit) : field === 'rotate' ? directionTexts(plain) : plain),
    field,
    covers: [field, ...(SHOWN_WITH[field] ?? [])],
    unit: form.unit,
    align: kind === 'text' ? 'start' : kind === 'yesNo' ? 'center' : 'end',
    leastWidth: WIDTHS[field][0] + moreRoom,
    share: WIDTHS[field][1],
  };
}
