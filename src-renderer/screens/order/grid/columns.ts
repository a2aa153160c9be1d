import type { Unit } from '../../../../src-shared/model/job.ts';
import { countForm, sizeForm, textForm, yesNoForm, type CellForm } from '../../../draft/cell-forms.ts';
import type { DraftLine } from '../../../draft/draft.ts';

export type Field = Exclude<keyof DraftLine, 'id'>;

export interface GridColumn {
  field: Field;
  form: CellForm<DraftLine[Field]>;
  align: 'start' | 'center' | 'end';
  /** As a CSS grid track. */
  track: string;
}

const NARROW = 'minmax(92px, 0.8fr)';
const SIZE = 'minmax(128px, 1fr)';

/** The last column appears only where several orders share the roll. */
export function gridColumns(unit: Unit, withOrders: boolean): GridColumn[] {
  const columns: GridColumn[] = [
    { field: 'name', form: textForm, align: 'start', track: 'minmax(110px, 2.4fr)' },
    { field: 'width', form: sizeForm(unit), align: 'end', track: SIZE },
    { field: 'length', form: sizeForm(unit), align: 'end', track: SIZE },
    { field: 'quantity', form: countForm, align: 'end', track: NARROW },
    { field: 'rotate', form: yesNoForm, align: 'center', track: NARROW },
    { field: 'extra', form: countForm, align: 'end', track: NARROW },
    { field: 'order', form: textForm, align: 'start', track: 'minmax(90px, 1.4fr)' },
  ];
  return withOrders ? columns : columns.slice(0, -1);
}
