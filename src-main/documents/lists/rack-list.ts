import type { RackItem, SavedRoll } from '../../../src-shared/api/index.ts';
import { mapSizes } from '../../../src-shared/model/map-sizes.ts';
import { ROLL_FIELDS } from '../../../src-shared/model/job.ts';
import { fromMeasure, isExactIn, toMeasure } from '../../../src-shared/model/units.ts';
import { decimalMarkOf, type Locale } from '../../../src-shared/text/format.ts';
import { csvText } from './write-csv.ts';

/** The columns of a stock table, in every language, so that the rack and `--stock` read it back. */
const HEADERS = [
  'id',
  'material',
  'width',
  'length',
  'offcut',
  'edge trim',
  'lead trim',
  'full length',
  'design repeat',
  'grain',
  'grammage',
  'price',
  'currency',
  'price per',
  'price step',
];

export function writeRackList(rows: readonly (SavedRoll | RackItem)[], locale: Locale): string {
  // A fourth decimal keeps the mark from being read as one of thousands.
  const decimals = (size: number): string =>
    String(size)
      .replace(/\.\d{3}$/, '$&0')
      .replace('.', decimalMarkOf(locale));
  const ids = new Set<string>();
  const lines = rows.map((row) => {
    const item = 'length' in row ? row : undefined;
    const size = (measure?: number): string => {
      const unit = measure && isExactIn(measure, row.unit) ? row.unit : 'mm';
      return measure ? `${decimals(fromMeasure(measure, unit))} ${unit}` : '';
    };
    const {
      width,
      edgeTrim,
      leadTrim,
      fullLength,
      designRepeat,
      material = '',
      grain,
      grammage = '',
      price,
    } = mapSizes(ROLL_FIELDS, row.roll, (each) => toMeasure(each, row.unit));
    // Saved rolls may share a name, and the entries of a list may not.
    let id = row.name;
    for (let number = 2; ids.has(id); number++) id = `${row.name} ${number}`;
    ids.add(id);
    return [
      ...[id, material, size(width), size(item?.length), item?.offcut ? 'yes' : 'no'],
      ...[size(edgeTrim), size(leadTrim), size(fullLength), size(designRepeat), grain ? 'yes' : 'no', grammage],
      ...[price?.amount ?? '', price?.currency ?? '', price?.per ?? '', size(price?.step)],
    ];
  });
  return csvText([HEADERS, ...lines], locale);
}
