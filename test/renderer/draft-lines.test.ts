import { expect, test } from 'vitest';
import { readOrder } from '../../src-main/usecases/read-order.ts';
import { draftLines } from '../../src-renderer/dialogs/importing/draft-lines.ts';
import { checkDraft } from '../../src-renderer/draft/check-draft.ts';
import { draftOfJob } from '../../src-renderer/draft/draft.ts';
import { lettered } from '../support/shop-jobs.ts';

const desk = draftOfJob(lettered(2000, [[1, 1]]));

test.each([
  ['cells out of line', 'name,width,length,quantity\nA,100,200,1\nB,300,5,200,2\nC,100,200,1'],
  ['an unknown unit', 'name,width,length,unit\nA,100,200,mm\nB,3,5,furlong\nC,100,200,mm'],
  ['half a size', 'name,size\nA,100x200\nB,300\nC,100x200'],
  ['fewer than no pieces', 'name,width,length,quantity\nA,100,200,1\nB,300,500,-1\nC,100,200,1'],
  ['a word for a bleed', 'name;width;length;bleed\nA;100;200;3\nB;300;500;some\nC;100;200;5'],
  ['no fraction', 'name;width;fraction;length\nA;100;1/2;200\nB;300;7;500\nC;100;;200'],
  ['one size struck through', 'name;width;length\nA;100;200\nB;~~300~~;500\nC;100;200'],
  ['a word for a size', 'name,width,length\nA,100,200\nB,300,long\nC,100,200'],
  ['neither yes nor no', 'name,width,length,rotate\nA,100,200,no\nB,300,500,maybe\nC,100,200,no'],
])('a line with %s in its file is still a mistake in the grid', async (_, text) => {
  const { value: reading } = await readOrder({ text });
  expect(reading.problems).not.toEqual([]);
  const { problems } = checkDraft({ ...desk, lines: draftLines(reading) });
  expect(new Set(problems.map(({ line }) => line))).toEqual(new Set([2]));
});
