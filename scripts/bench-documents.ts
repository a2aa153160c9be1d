// Times each kind of document for a plan of many patterns: `npm run bench:documents -- [PATTERNS]`.
import { cpus } from 'node:os';
import { renderDocument } from '../src-main/documents/index.ts';
import { DOCUMENT_KINDS } from '../src-shared/layout/document-options.ts';
import type { Job, Piece } from '../src-shared/model/job.ts';
import { makePlan, type Level } from '../src-shared/model/plan.ts';
import { solutionOf } from '../src-main/planning/roll-ends/solution.ts';

const NAMES = ['Curtain', 'Almofada de algodão', 'Штора', 'Κουρτίνα', '窗帘'];
const PIECES_OF_A_LINE = 2;
const REPEAT = 12;
const LATER_RUNS = 5;

/** Five lines and ten pieces to a pattern, four of the lines with trim cuts. */
const patterns = Array.from({ length: Number(process.argv[2] ?? 100) }, (_, pattern) =>
  NAMES.map((name, line): Piece => ({
    id: String(pattern * NAMES.length + line + 1),
    name: `${name} ${pattern + 1}`,
    width: 150 + 70 * line + (pattern % 40) / 2,
    length: 400 + 7 * (pattern % 150) - 30 * line,
    quantity: PIECES_OF_A_LINE * REPEAT,
    rotate: false,
    extra: 0,
  })),
);
const job: Job = {
  name: 'Benchmark',
  unit: 'mm',
  roll: { width: 3200, edgeTrim: 10, leadTrim: 50 },
  kerf: 3,
  machine: {},
  pieces: patterns.flat(),
};
const levels = patterns.map((pieces): Level => ({
  length: pieces[0].length,
  repeat: REPEAT,
  pieces: pieces.map(({ id }) => ({ id, count: PIECES_OF_A_LINE, rotated: false })),
}));
const plan = makePlan(job, levels, 0);

console.log(`${levels.length} patterns, ${job.pieces.length} lines; ${cpus()[0].model}, Node ${process.version}`);
const rows: Record<string, Record<string, number>> = {};
for (const kind of DOCUMENT_KINDS) {
  const times: number[] = [];
  let size = 0;
  let firstCpu = 0;
  for (let run = 0; run <= LATER_RUNS; run++) {
    const [start, cpuAtStart] = [performance.now(), process.threadCpuUsage()];
    size = (await renderDocument(kind, solutionOf(job, plan))).bytes.length;
    times.push(Math.round(performance.now() - start));
    const { user, system } = process.threadCpuUsage(cpuAtStart);
    if (run === 0) firstCpu = Math.round((user + system) / 1000);
  }
  const [first, ...later] = times;
  const median = later.sort((a, b) => a - b)[Math.floor(LATER_RUNS / 2)];
  rows[kind] = {
    'first, with loading (ms)': first,
    'its CPU time (ms)': firstCpu,
    'later, median (ms)': median,
    kB: Math.round(size / 1000),
  };
}
console.table(rows);
