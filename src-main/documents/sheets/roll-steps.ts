import type { Report } from '../report.ts';
import { kindOfRoll, rollNumbers } from '../roll-facts.ts';

export interface RollStep {
  label: string;
  instruction: string;
}

/** For each pattern, what to do with the rolls that it is cut from: when to load one, and where to go on. */
export function rollSteps(report: Report): RollStep[][] {
  const { job, words, format, rolls, patterns } = report;
  const steps = patterns.map((): RollStep[] => []);
  const leadTrim = job.roll.leadTrim > 0 ? words.cutLeadTrim(format.sizeWithUnit(job.roll.leadTrim)) : '';
  if (rolls.length === 0 && leadTrim) steps[0].push({ label: words.leadTrim, instruction: leadTrim });

  rolls.forEach((roll, rollIndex) => {
    const label = words.rollNumbers(rollNumbers(roll), roll.repeat === 1);
    roll.runs.forEach(({ level, repeat }, runIndex) => {
      const sentences = roll.repeat > 1 ? [words.onEachRoll] : [];
      if (runIndex === 0) sentences.push(words.loadRoll(kindOfRoll(report, roll), roll.first === 1), leadTrim);
      sentences.push(words.cutLevels(words.levelCount(format.count(repeat), repeat === 1)));
      const nextRun = roll.runs.at(runIndex + 1);
      if (nextRun) sentences.push(words.goToPattern(nextRun.level + 1));
      else {
        if (roll.left !== undefined) sentences.push(words.leftOnRoll(format.rollLength(roll.left, 'down')));
        const again = roll.runs[0].level;
        if (roll.repeat > 1 && again !== level) sentences.push(words.nextAlikeAt(again + 1));
        const next = rolls.at(rollIndex + 1);
        if (next && (next.runs[0].level !== level || again !== level))
          sentences.push(words.rollStartsAt(next.first, next.runs[0].level + 1));
      }
      steps[level].push({ label, instruction: sentences.filter(Boolean).join(' ') });
    });
  });
  return steps;
}
