import { expect, test } from 'vitest';
import { layoutToRemember } from '../../../src-renderer/dialogs/importing/known-layout.ts';
import { reading } from '../../support/orders.ts';

const order = (rows, header = 'Name,Width,Drop,Hem,Notiz 2') => `${header}\n${rows.replaceAll(' | ', '\n')}`;
const codes = ({ questions }) => questions.map(({ code }) => code);

async function confirmed(text, changes = {}) {
  const asked = await reading(text);
  const answered = await reading(text, {
    ...asked.choices,
    columns: Object.assign([...asked.choices.columns], changes),
  });
  return { layouts: [layoutToRemember(answered, asked.questions, false)] };
}

test('an answer holds for the same headers, and for no others', async () => {
  const known = await confirmed(order('A,500,900,20,'), { 3: 'add-ends' });
  const next = await reading(order('B,600,800,30,', 'NAME,Width,Drop,Hem,Notiz 2'), known);
  expect(next).toMatchObject({ questions: [], lines: [{ allowance: { length: 60 } }], proposal: { isRecalled: true } });
  expect(codes(await reading(order('B,600,800,30', 'Name,Width,Drop,Hem'), known))).toEqual(['maybeAllowance']);
});

test('a column that was empty then is asked about once it is filled', async () => {
  const known = await confirmed(order('A,500,900,20,'));
  expect(codes(await reading(order('A,500,900,20,yes'), known))).toEqual(['maybeYesNo']);
});

test('a column that was passed over is asked about again when it comes to cancel a line', async () => {
  const known = await confirmed(order('A,500,900,20,yes'));
  expect(codes(await reading(order('A,500,900,20,no'), known))).toEqual([]);
  expect(codes(await reading(order('A,500,900,20,Cancelled | B,500,900,20,'), known))).toEqual(['maybeStatus']);
});

test('headings that were no materials stay none, but one that names a material does', async () => {
  const text = order('Alder | A,500,900 | Birch | B,500,900', 'Name,Width,Length');
  const asked = await reading(text);
  const layouts = [layoutToRemember(await reading(text, { sections: 'ignore' }), asked.questions, false)];
  const materials = async (changed) => (await reading(changed, { layouts })).lines.map(({ material }) => material);
  expect([codes(await reading(text, { layouts })), await materials(text)]).toEqual([[], [undefined, undefined]]);
  expect(await materials(text.replace('Alder', 'Velvet').replace('Birch', 'Lining'))).toEqual(['Velvet', 'Lining']);
});
