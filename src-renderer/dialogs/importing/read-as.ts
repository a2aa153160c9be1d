// What the preview says that each of its rows comes to.
import { toMeasure } from '../../../src-shared/model/units.ts';
import type { OrderLine, TableReading } from '../../../src-shared/parse/order-reading.ts';
import { sizeText } from '../../draft/cells.ts';
import { decimalMark, t } from '../../language/translate.ts';

export interface ReadAs {
  text: string;
  isCut: boolean;
}

/** In the unit that the order will be shown in. */
export function shownCell(cell: number | string, { choices: { unit = 'mm' }, fileUnit = unit }: TableReading): string {
  return sizeText(typeof cell === 'number' ? toMeasure(cell, unit) : cell, fileUnit, decimalMark.value);
}

function lineText(line: OrderLine, reading: TableReading): string {
  const side = (name: 'width' | 'length'): string =>
    [line[name], line.allowance?.[name] || []]
      .flat()
      .map((cell) => shownCell(cell, reading))
      .join('+');
  const size = t('importing.pieces', { quantity: String(line.quantity), width: side('width'), length: side('length') });
  return [size, line.turned && t('importing.turned'), line.material].filter(Boolean).join(' · ');
}

export function readAs(line: number, reading: TableReading): ReadAs {
  const isHere = (place: { line?: number; sheet?: string }): boolean =>
    place.line === line && (place.sheet ?? reading.choices.sheet) === reading.choices.sheet;
  const read = reading.lines.find(isHere);
  if (read)
    return { text: reading.problems.some(isHere) ? t('importing.toMend') : lineText(read, reading), isCut: true };
  const codes = reading.notes.filter(isHere).map(({ code }) => code);
  if (codes.includes('sectionMaterial')) return { text: t('column.material'), isCut: false };
  if (codes.includes('stockRow')) return { text: t('importing.stock'), isCut: false };
  return { text: codes.some((code) => code.startsWith('notCut')) ? t('importing.notCut') : '', isCut: false };
}
