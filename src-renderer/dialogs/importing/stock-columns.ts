import type { StockColumn } from '../../../src-shared/parse/stock-reading.ts';
import type { MessageKey } from '../../language/translate.ts';

export const STOCK_COLUMN_NAMES: Record<StockColumn, MessageKey> = {
  id: 'rack.id',
  material: 'column.material',
  width: 'column.width',
  length: 'column.length',
  size: 'column.size',
  unit: 'column.unit',
  quantity: 'column.quantity',
  offcut: 'rack.offcut',
  'edge-trim': 'roll.edgeTrim',
  'lead-trim': 'roll.leadTrim',
  price: 'roll.price',
  'price-per': 'roll.pricePer',
  'price-step': 'roll.step',
  currency: 'roll.currency',
  grammage: 'roll.grammage',
  'design-repeat': 'roll.designRepeat',
  grain: 'roll.hasGrain',
  'full-length': 'roll.fullLength',
  'part-lengths': 'roll.partLengths',
  skip: 'column.skip',
  status: 'column.status',
  ignore: 'column.ignore',
};
