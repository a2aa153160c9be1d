import { parseYesNo } from '../../../src-shared/parse/size.ts';
import { vocabulary, wordsOf } from './vocabulary.ts';

const PAIR = vocabulary('(a |1 |one )?pairs?, pr, par, pares, pareja, paires?, paare?, paio, coppia, stel');
const SINGLE =
  vocabulary(`single, sgl, each, ea, pcs?, pieces?, unidade?, un, unic[oa], simples?, seul, einzel*, stuck, stk
  singol[oa], pz, enkel, stuks?`);

/** 2 for a pair and 1 for a single piece. Under the heading `Pair`, a yes is a pair. */
export function timesIn(cell: string): number | undefined {
  const [words, answer] = [wordsOf(cell), parseYesNo(cell)];
  if (PAIR.is(words) || (answer.ok && answer.value && !/^\d/.test(cell))) return 2;
  return SINGLE.is(words) || (answer.ok && cell !== '0') ? 1 : undefined;
}
