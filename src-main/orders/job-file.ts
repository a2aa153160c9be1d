import { createHash } from 'node:crypto';
import { cutListsOf, type CutList } from '../../src-shared/model/cut-list.ts';
import { toExact } from '../../src-shared/model/exact.ts';
import type { Job, Roll } from '../../src-shared/model/job.ts';
import { materialKey } from '../../src-shared/model/materials.ts';
import { aimWeights } from '../../src-shared/model/measure.ts';
import { planSchema, type Plan, type Standing } from '../../src-shared/model/plan-schema.ts';
import { JOB_FILE_FORMAT } from './job-json.ts';

export const JOB_FILE_EXTENSION = 'rollcut';

/** What a reader of version 1 knows. It would pass over any other field, and cut the job wrongly. */
const VERSION_1_FIELDS = {
  job: 'name customer reference notes unit displayUnit roll kerf machine pieces unusedColumns',
  roll: 'width edgeTrim leadTrim material price grain fullLength partLengths',
  price: 'amount per currency',
  machine: 'name maxPiecesPerLevel maxLevelLength exactLevels',
  piece: 'id name width length quantity rotate extra order',
};

function isVersion1(job: Job): job is Job & { roll: Roll } {
  const { roll, machine, pieces } = job;
  const isKnown = (part: keyof typeof VERSION_1_FIELDS, fields: object = {}): boolean =>
    Object.entries(fields).every(
      ([key, value]) => value === undefined || value === false || VERSION_1_FIELDS[part].split(' ').includes(key),
    );
  return (
    isKnown('job', job) &&
    isKnown('roll', roll) &&
    isKnown('price', roll?.price) &&
    roll?.price?.per !== 'kg' &&
    isKnown('machine', { ...machine, stacking: machine.stacking !== 'none' && machine.stacking }) &&
    pieces.every((piece) => isKnown('piece', piece))
  );
}

function version1Rules(job: Job & { roll: Roll }): unknown[] {
  const { roll, kerf, machine, pieces } = job;
  const { room = Infinity } = cutListsOf(job)[0].sources[0];
  const rollLimitsTurning = pieces.some(
    ({ width, length, rotate }) => rotate && toExact(Math.max(width, length)) > room,
  );
  return [
    [roll.width, roll.edgeTrim, roll.leadTrim, roll.grain ?? false, kerf],
    [machine.maxPiecesPerLevel ?? 0, machine.maxLevelLength ?? 0, machine.exactLevels ?? false],
    pieces.map(({ width, length, quantity, rotate }) => [width, length, quantity, rotate]),
    ...(rollLimitsTurning ? [room] : []),
  ];
}

function version2Rules(list: CutList): unknown[] {
  const { aim, unit, kerf, table, stacking, exactLevels, sources, lines } = list;
  return [
    [aim, unit, kerf, table, stacking, exactLevels],
    sources.map(({ capacity, maxLanes, leadTrim, room, length }) => [capacity, maxLanes, leadTrim, room, length]),
    aimWeights(list).map(String),
    lines.map(({ least, ways }) => [least, ways.map(({ across, along }) => [across, along])]),
  ];
}

/**
 * Ties a plan's bounds to everything that their proof depends on, so that a file edited by hand loses the proof and
 * does not pass off a longer plan as the shortest. Files in the wild hold this digest: its input can never change.
 */
export function proofDigest(job: Job, plan: Plan): string {
  const boundsOf = ({ lowerBound, objective }: Standing): unknown => [lowerBound, objective?.lowerBound];
  const ofMaterials = plan.materials?.map((part) => [materialKey(part.material), boundsOf(part)]);
  const proved = isVersion1(job)
    ? [version1Rules(job), plan.lowerBound]
    : [cutListsOf(job).map(version2Rules), boundsOf(plan), ofMaterials];
  return createHash('sha256').update(JSON.stringify(proved)).digest('hex');
}

/** The text of a file that carries a job, and its plan if it has one, to another computer. */
export function writeJobFile(job: Job, plan?: Plan): string {
  const planned = plan && { plan: planSchema.parse(plan), proof: proofDigest(job, plan) };
  const version = isVersion1(job) ? 1 : 2;
  return `${JSON.stringify({ format: JOB_FILE_FORMAT, version, job, ...planned }, null, 2)}\n`;
}
