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

const folder = process.argv[2];
if (!folder) throw new Error('Name the folder to write the jobs into.');
mkdirSync(folder, { recursive: true });
for (const [name, kind] of Object.entries(KINDS)) {
  for (const lines of [40, 200, 500, 1000, 5000]) {
    writeFileSync(join(folder, `${name}-${String(lines).padStart(4, '0')}.json`), JSON.stringify(makeJob(kind, lines)));
  }
}
