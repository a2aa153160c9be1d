import type { Path, RollCell } from '../../../draft/draft.ts';
import { withCell } from '../../../draft/draft.ts';
import { withRoll, type DraftMaterial } from '../../../draft/materials.ts';
import { useOrder } from '../../../stores/order.ts';

/** What a `CellField` needs to edit a material's roll. The first edit gives a borrowing material a roll of its own. */
export function rollCell(material: DraftMaterial, key: RollCell): { path: Path; enter(cell: unknown): void } {
  const order = useOrder();
  const path = `${material.path}.${key}` as const;
  return {
    path,
    enter: (cell) => order.change(withRoll(order.draft, material, withCell(material.roll, key, cell)), path),
  };
}
