// Writes the large jobs that docs/performance.md measures into a folder, for `npm run bench`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../src-main/solver/random.ts';

interface Kind {
  rollWidth: number;
  /** Sizes are multiples of this. */
  step: number;
  mostQuantity: number;
  turning: number;
}

const KINDS: Record<string, Kind> = {
  paper: { rollWidth: 2000, step: 1, mostQuantity: 5000, turning: 0.3 },
  vinyl: { rollWidth: 1370, step: 5, mostQuantity: 10, turning: 0.6 },
  labels: { rollWidth: 3200, step: 1, mostQuantity: 3, turning: 0.5 },
  fine: { rollWidth: 3200, step: 0.001, mostQuantity: 200, turning: 0.3 },
};

function makeJob({ rollWidth, step, mostQuantity, turning }: Kind, lines: number): object {
  const random = seededRandom(lines);
  const size = (least: number, most: number): number =>
    Number((step * Math.round((least + (most - least) * random()) / step)).toFixed(3));
  const pieces = Array.from({ length: lines }, (_, line) => ({
    id: `P${line + 1}`,
    width: size(150, Math.min(1200, 0.6 * rollWidth)),
    length: size(150, 1200),
    quantity: Math.ceil(mostQuantity * random()),
    rotate: random() < turning,
  }));
  return { unit: 'mm', roll: { width: rollWidth, edgeTrim: 10 }, kerf: 2, pieces };
}

/** Four more widths, and offcuts of up to 2.4 m. */
function makeStock(rollWidth: number, offcuts: number): object[] {
  const random = seededRandom(offcuts);
  const size = (least: number, most: number): number => 10 * Math.round((least + (most - least) * random()) / 10);
  return [
    ...[0.55, 0.7, 0.85, 1.15].map((share) => ({ width: 10 * Math.round((share * rollWidth) / 10), edgeTrim: 10 })),
    ...Array.from({ length: offcuts }, () => ({ width: size(300, rollWidth), length: size(400, 2400), offcut: true })),
  ].map((entry, index) => ({ id: `S${index + 1}`, ...entry }));
}

const folder = process.argv[2];
if (!folder) throw new Error('Name the folder to write the jobs into.');
for (const part of ['stacked', 'rack']) mkdirSync(join(folder, part), { recursive: true });
for (const [name, kind] of Object.entries(KINDS)) {
  for (const lines of [40, 200, 500, 1000, 5000]) {
    writeFileSync(join(folder, `${name}-${String(lines).padStart(4, '0')}.json`), JSON.stringify(makeJob(kind, lines)));
  }
  const stacked = { ...makeJob(kind, 1000), machine: { stacking: 'same' } };
  writeFileSync(join(folder, 'stacked', `${name}-1000.json`), JSON.stringify(stacked));
  const fromRack = { ...makeJob(kind, 200), stock: makeStock(kind.rollWidth, 200) };
  writeFileSync(join(folder, 'rack', `${name}-0200.json`), JSON.stringify(fromRack));
}
