// Lets what a user once confirmed for a row of headings stand in for the same questions.
import type { Column, KnownLayout, LayoutProposal } from '../../../src-shared/parse/order-reading.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { excerpt } from '../../../src-shared/parse/size.ts';
import { mappingFaults, proposing, type Mapping } from './mapping.ts';

export function proposalOf({ all, roles, questions }: Mapping): LayoutProposal {
  const headers = all.map(({ header }) => excerpt(header).toLowerCase().replace(/\s+/g, ' '));
  const doubted = [...new Set(questions.flatMap(({ about }) => about))];
  return { key: headers.join('\t').trimEnd(), columns: roles, doubted, isRecalled: false };
}

/** A column whose cells now suggest something else than they did is asked about again. */
export function recalled(
  { all, roles, questions }: Mapping,
  known: KnownLayout,
): { columns: Column[]; questions: Problem[]; isRecalled: boolean } | undefined {
  const answers = known.answers.filter(({ column }) => all[column] && all[column].kind !== 'blank');
  const holding = answers.filter(({ column, proposed, chosen }) => [proposed, chosen].includes(roles[column]));
  const columns = roles.map((role, index) => holding.find(({ column }) => column === index)?.chosen ?? role);
  if (mappingFaults(columns).length > 0) return undefined;

  const isAnswered = (index: number): boolean => holding.some(({ column }) => column === index);
  const open = questions.filter(({ about }) => !about.every(isAnswered));
  const changed = answers
    .filter(({ column }) => !isAnswered(column) && !open.some(({ about }) => about.includes(column)))
    .map(({ column }): Problem => {
      const params = { ...proposing(roles[column], all[column]), choice: 'columns' };
      return { code: 'columnChanged', params };
    });
  const isRecalled = open.length < questions.length || String(columns) !== String(roles);
  return { columns, questions: [...open.map(({ problem }) => problem), ...changed], isRecalled };
}
