import type { Load } from '../../../../src-shared/layout/loads.ts';
import type { PatternLayout } from '../../../../src-shared/layout/pattern.ts';
import type { Solution } from '../../../../src-shared/model/solution.ts';
import { describeEnd, kindOfRoll, rollNumbers } from '../../../../src-shared/text/rolls.ts';
import { t } from '../../../language/translate.ts';
import { useLayout } from '../../../stores/layout.ts';
import type { Scene } from './paint.ts';
import type { Row } from './strips.ts';

/** What one roll of several is called, from the fullest wording to the shortest. */
export function titlesOf(solution: Solution, load: Load, { list }: PatternLayout): string[] {
  const { words } = useLayout();
  const { roll } = load.source;
  const number = t(load.repeat > 1 ? 'plan.rollsAlike' : 'plan.rollNumber', { number: rollNumbers(load) });
  const material = solution.materials.length > 1 && list.material;
  const kind = load.length !== undefined && kindOfRoll(roll, load, words);
  const width = words.format.sizeWithUnit(roll.width);
  const short = roll.length === undefined ? !material && width : roll.id;
  return [
    [number, material, kind, width],
    [rollNumbers(load), material, kind, width],
    [rollNumbers(load), material, kind],
    [rollNumbers(load), material, short],
    [rollNumbers(load), short || material],
    [rollNumbers(load)],
  ].map((parts) => parts.filter(Boolean).join(' · '));
}

/** For the plan on the desk, or another of the same order. */
export function sceneOf(solution: Solution, row: Row): Scene {
  const { marks, pointedLine, nameOf, colourOf, words } = useLayout();
  return {
    ...{ row, marks, pointedLine, nameOf, colourOf },
    unit: solution.job.unit,
    format: words.format,
    titlesOf: ({ load, runs }) =>
      row.strips.length > 1 || load.repeat > 1 ? titlesOf(solution, load, runs[0].pattern) : [],
    endTextsOf: ({ load }) => (load.left ? [describeEnd(load, words), words.format.rollLength(load.left, 'down')] : []),
  };
}
