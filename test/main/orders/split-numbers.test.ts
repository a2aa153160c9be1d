import { expect, test } from 'vitest';
import { reading } from '../../support/orders.ts';

const HEADER = 'name,width,length,quantity';

async function suspects(rows: string, choices = {}) {
  const { problems } = await reading(rows.replaceAll(' / ', '\n'), choices);
  return problems.map(({ code, params }) => (code === 'splitNumber' ? `${params.first},${params.second}` : code));
}

test.each([
  [`${HEADER},notes / A,66,7,100,3`, ['66,7']],
  [`${HEADER},notes / A,66,7,100,3 / B,45,5,120,2`, ['66,7', '45,5']],
  [`${HEADER},notes / A,500,300,2,urgent / B,500,366,7,3`, ['366,7']],
  [`${HEADER},notes / A,500,300,2, / B,66,7,100,3`, ['66,7']],
  [`${HEADER},notes / A,500,300,2 / B,1,250,300,3`, ['1,250']],
  [`${HEADER},colour,room / A,500,300,2,red / B,66,7,100,3,blue`, ['66,7']],
  [`${HEADER},rotate / A,500,300,2,no / B,500,366,7,1`, ['366,7']],
  [`${HEADER},extra / A,500,300,2 / B,66,7,100,3`, ['66,7']],
  [`${HEADER},extra / A,500,300,2, / B,500,366,7,3,`, ['366,7']],
  [`${HEADER} / A,500,300 / B,66,7,100`, ['66,7']],
  ['width,length,quantity,name / 500,300,2,A / 66,7,100,3', ['66,7']],
  ['A,500,300,2 / B,400,300,2 / C,500,366,7,3', ['366,7']],
])('a number split at its comma is named in %s', async (rows, expected) => {
  expect(await suspects(rows)).toEqual(expected);
});

test.each([
  `${HEADER} / A,500,300,2 / Strip,66,7,100`,
  `${HEADER} / A,500,300,2, / B,400,300,2`,
  `${HEADER} / A,500,300 / B,400,300,2`,
  `${HEADER},notes / A,500,300,2 / Strip,400,20,2,urgent`,
  `${HEADER},price / A,500,300,2,15 / B,400,20,2,9`,
  `${HEADER},extra / A,500,300,2 / B,400,300,20,2`,
  `${HEADER},extra / A,500,300,2, / Strip,400,20,20,2`,
  `${HEADER},rotate / A,500,300,2,0 / B,400,300,2,1`,
  `${HEADER},notes / A,500,300,2, / B,400,300,2,1042`,
  `${HEADER},notes / A,"66,7",100,3 / B,66.0,7.0,100,3`,
  'width,length,quantity,name / 500,300,2,A / 400,300,2,12',
])('nothing is suspected in %s', async (rows) => {
  expect(await suspects(rows)).toEqual([]);
});

test('a decimal point, once chosen, settles it', async () => {
  expect(await suspects(`${HEADER},notes / A,66,7,100,3`, { decimal: '.' })).toEqual([]);
});
