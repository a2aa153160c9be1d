import { fromExact, toExact } from '../../../src-shared/model/exact.ts';
import { plainLine } from './plain-text.ts';
import type { Report, ReportMaterial } from './report.ts';

/** What a material takes of one roll, or of all its offcuts together. */
export interface Purchase {
  material: ReportMaterial;
  roll: string;
  used: number;
  toBuy: number;
  kilograms?: number;
  cost?: number;
}

export function shoppingList({ t, format }: Report, materials: readonly ReportMaterial[]): Purchase[] {
  return materials.flatMap((material) => {
    const offcuts = material.sources.filter(({ roll }) => roll.offcut);
    const rolls = material.sources.filter(({ roll }) => !roll.offcut);
    const bought = rolls.map(({ roll, totals: { length, toBuy, kilograms, cost } }): Purchase => {
      const named = roll.length ? [t('cutting.stockRoll', { id: plainLine(roll.id!) })] : [];
      const wide = t('cutting.wide', { width: format.sizeWithUnit(roll.width) });
      return { material, roll: [...named, wide].join(', '), used: length, toBuy, kilograms, cost };
    });
    if (offcuts.length === 0) return bought;
    const ids = offcuts.map(({ roll }) => plainLine(roll.id!)).join(', ');
    const used = fromExact(offcuts.reduce((total, { totals }) => total + toExact(totals.length), 0));
    return [...bought, { material, roll: t('doc.offcuts', { ids, count: offcuts.length }), used, toBuy: 0 }];
  });
}
