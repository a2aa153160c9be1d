import { PIECE_FIELDS, type Unit } from '../../../../src-shared/model/job.ts';
import { formOf, type CellForm } from '../../../draft/cell-forms.ts';
import type { DraftLine } from '../../../draft/draft.ts';

export type Field = Exclude<keyof DraftLine, 'id'>;

export interface GridColumn {
  field: Field;
  form: CellForm<unknown>;
  align: 'start' | 'center' | 'end';
  /** As a CSS grid track. */
  track: string;
}

const FIELDS = Object.keys(PIECE_FIELDS).filter((field) => field !== 'id') as Field[];

/** Beside the name, a field that a piece may leave out has a column only where a line uses it. */
export function fieldsInUse(lines: readonly DraftLine[]): Field[] {
  const isUsed = (field: Field): boolean => lines.some((line) => line[field] !== '' && line[field] !== false);
  return FIELDS.filter((field) => field === 'name' || !PIECE_FIELDS[field].optional || isUsed(field));
}

export function gridColumn(field: Field, unit: Unit): GridColumn {
  const { kind } = PIECE_FIELDS[field];
  const track =
    field === 'name'
      ? '110px, 2.4fr'
      : kind === 'size'
        ? '128px, 1fr'
        : kind === 'text'
          ? '90px, 1.4fr'
          : '92px, 0.8fr';
  const align = kind === 'text' ? 'start' : kind === 'yesNo' ? 'center' : 'end';
  return { field, form: formOf(PIECE_FIELDS[field], unit), align, track: `minmax(${track})` };
}
