import { rollProof } from '../../src-shared/model/roll-share.ts';
import type { NumberedRolls, Report } from './report.ts';

/** `2`, or `2–5` for rolls that are cut alike. */
export function rollNumbers({ first, last }: NumberedRolls): string {
  return first === last ? `${first}` : `${first}–${last}`;
}

/** `part roll (12 m)` */
export function kindOfRoll({ job, words, format }: Report, { part }: NumberedRolls): string {
  const [kind, length] =
    part === undefined ? [words.newRoll, job.roll.fullLength] : [words.partRoll, job.roll.partLengths?.[part]];
  return length === undefined ? kind : `${kind} (${format.rollLength(length)})`;
}

export function runsOnRoll({ words, format }: Report, { runs }: NumberedRolls): string {
  return runs.map(({ level, repeat }) => words.run(level + 1, words.levelCount(format.count(repeat)))).join('; ');
}

/** How many new rolls the plan needs, and exactly what is proved about that. Nothing where the roll has no end. */
export function rollVerdict({ job, words, format, share, rollFault }: Report): string | undefined {
  if (!share) return rollFault;
  const proof = {
    anyPlan: words.fewestForAnyPlan,
    theseLevels: words.fewestForTheseLevels(format.count(share.anyPlanBound)),
    none: words.notProvedFewest(format.count(share.newRollsBound)),
  }[rollProof(share)];
  const sentences = share.newRolls === 0 ? [words.noNewRoll] : [words.newRolls(format.count(share.newRolls)), proof];
  const used = new Set(share.rolls.map((roll) => roll.part));
  const unused = (job.roll.partLengths ?? []).filter((_, part) => !used.has(part));
  if (unused.length) sentences.push(words.partRollsUnused(unused.map((part) => format.rollLength(part)).join('; ')));
  return sentences.join(' ');
}
