import { toMeasure } from '../../../src-shared/model/units.ts';
import type { App } from './app.ts';

export function putOnRack(app: App, name: string, width: number, length: number, offcut = true) {
  const roll = { width, material: 'Velvet' };
  return app.call('rack.save', { entry: { name, unit: 'mm', roll, length: toMeasure(length, 'mm'), offcut } });
}

export const rackRow = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });
