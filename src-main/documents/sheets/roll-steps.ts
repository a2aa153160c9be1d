import { mainRoll } from '../../../src-shared/model/materials.ts';
import type { NumberedRolls, Report } from '../report/report.ts';
import { kindOfRoll, rollNumbers } from '../report/roll-facts.ts';

export interface Instruction {
  label: string;
  text: string;
}

/** What to do with the rolls before a pattern is cut, and after. */
export interface RollSteps {
  before: Instruction[];
  after: Instruction[];
}

/** For each pattern: when to load a roll, how many levels each roll gives, what it has left, and where to go on. */
export function rollSteps(report: Report): RollSteps[] {
  const { job, t, format, rolls, patterns } = report;
  const steps = patterns.map((): RollSteps => ({ before: [], after: [] }));
  const leadTrim =
    mainRoll(job).leadTrim > 0 ? [t('doc.cutLeadTrim', { length: format.sizeWithUnit(mainRoll(job).leadTrim) })] : [];
  const add = (list: Instruction[], label: string, sentences: string[]): void => {
    if (sentences.length) list.push({ label, text: sentences.join(' ') });
  };
  if (rolls.length === 0) add(steps[0].before, t('doc.leadTrim'), leadTrim);

  rolls.forEach((roll, rollIndex) => {
    const label = t('doc.rollNumbers', { numbers: rollNumbers(roll), count: roll.repeat });
    roll.runs.forEach(({ level, repeat }, runIndex) => {
      const loading =
        runIndex === 0
          ? [
              t(roll.first === 1 ? 'cutting.loadRoll' : 'doc.changeRoll', { roll: kindOfRoll(report, roll) }),
              ...leadTrim,
            ]
          : [];
      const nextRun = roll.runs.at(runIndex + 1);
      const onward = nextRun
        ? [t('doc.goToPattern', { pattern: nextRun.level + 1 })]
        : atRollEnd(report, roll, rolls[rollIndex + 1]);
      const all = patterns[level].repeat;
      if (repeat === all) {
        add(steps[level].before, label, loading);
        add(steps[level].after, label, nextRun?.level === level + 1 ? [] : onward);
      } else {
        const share = t('doc.shareOfLevels', { count: repeat, all: format.count(all) });
        add(steps[level].before, label, [
          ...(roll.repeat > 1 ? [t('doc.onEachRoll')] : []),
          ...loading,
          share,
          ...onward,
        ]);
      }
    });
  });
  return steps;
}

function atRollEnd({ t, format }: Report, roll: NumberedRolls, next?: NumberedRolls): string[] {
  const sentences =
    roll.left === undefined ? [] : [t('doc.leftOnRoll', { length: format.rollLength(roll.left, 'down') })];
  if (roll.repeat > 1 && roll.runs.length > 1)
    sentences.push(t('doc.nextAlikeAt', { pattern: roll.runs[0].level + 1 }));
  if (next) sentences.push(t('doc.rollStartsAt', { roll: next.first, pattern: next.runs[0].level + 1 }));
  return sentences;
}
