import { COLUMNS, mayRepeat, type Column } from '../../../src-shared/parse/order-reading.ts';
import { t } from '../../language/translate.ts';

export const columnOptions = (): { value: Column; label: string }[] =>
  COLUMNS.map((value) => ({ value, label: t(`column.${value}`) }));

/** A column that held this before takes the other's role, so that swapping width and length is one step. */
export function withRole(roles: readonly Column[], index: number, role: Column): Column[] {
  return roles.map((other) => (other === role && !mayRepeat(role) ? roles[index] : other)).with(index, role);
}
