// Reduces an answer to what a program may rely on. The recording and the replay both go through this.
import { read, utils } from '@e965/xlsx';
import DxfParser from 'dxf-parser';
import Papa from 'papaparse';

/** Times, wording for people, and what tells of the build or of one search. */
const ALWAYS_FREE = 'seconds createdAt updatedAt revision month version detail reasons message stats tree'.split(' ');
/** What equally good plans may differ in. */
export const OF_ONE_PLAN = ['levels', 'levelsCut', 'runs', 'patterns', 'knifeMoves', 'choices'];

export function shapeOf(value) {
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf);
  if (/^<[a-z]+>$/.test(typeof value === 'string' ? value : '')) return value;
  if (value === null || typeof value !== 'object') return `<${value === null ? 'null' : typeof value}>`;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, shapeOf(field)]));
}

/** Of a free field, only its shape is kept. */
export function reliedOn(answer, free: string[] = []) {
  // A job file's `version` is its format's.
  const isFree = (key, holder) => [...ALWAYS_FREE, ...free].includes(key) && !holder.format;
  return JSON.parse(
    JSON.stringify(answer, function (key, value) {
      if (value === undefined) return value;
      if (isFree(key, this)) return shapeOf(value);
      return typeof value === 'number' ? Number(value.toPrecision(12)) : value;
    }),
  );
}

/** Tables are read by their headers, so that they may gain columns. */
export function contentOf(name: string, bytes: Buffer) {
  const text = bytes.toString();
  switch (name.split('.').at(-1)) {
    case 'pdf':
      return { page: /^%PDF.*?\/MediaBox \[(.*?)\]/s.exec(text)[1].split(' ').map(Number).map(Math.round) };
    case 'csv':
      return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
    case 'xlsx':
      return utils.sheet_to_json(Object.values(read(bytes).Sheets)[0]);
    case 'dxf': {
      const cuts = new DxfParser().parseSync(text).entities.filter(({ type }) => type !== 'TEXT');
      const layers = Object.entries(Object.groupBy(cuts, ({ layer }) => layer));
      return Object.fromEntries(layers.map(([layer, entities]) => [layer, entities.length]));
    }
    case 'svg':
      return /<svg\b.*<\/svg>/s.test(text);
    case 'sqlite':
      return text.slice(0, 15);
    default:
      return JSON.parse(text);
  }
}
