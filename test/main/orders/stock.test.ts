import { expect, test } from 'vitest';
import { readStock } from '../../../src-main/usecases/read-stock.ts';
import { briefly, expectWorded } from '../../support/problems.ts';
import { workbookOf } from '../../support/workbooks.ts';

const read = (text, choices = {}) => readStock({ text: text.replaceAll(' | ', '\n') }, choices);
const inBrief = ({ entries }) =>
  entries
    .map(({ material, width, length, offcut }) =>
      [material, width, length, offcut && 'offcut'].filter(Boolean).join(' '),
    )
    .join(' | ');

test('the columns are the fields of an entry', async () => {
  const { value } = await read(
    'id,material,width,length,offcut,edgeTrim,leadTrim,price.amount,price.per,price.step,price.currency,grain,designRepeat,fullLength | ' +
      'A,Felt,1400,9000,no,10,50,18,yd,100,EUR,yes,640,50 m',
  );
  const price = { amount: 18, per: 'yd', step: 100, currency: 'EUR' };
  const sizes = { width: 1400, length: 9000, edgeTrim: 10, leadTrim: 50, designRepeat: 640, fullLength: 50_000 };
  expect(value.entries).toEqual([{ id: 'A', material: 'Felt', offcut: false, grain: true, price, ...sizes }]);
  expect([...value.questions, ...value.notes]).toEqual([]);
});

test('a price may name its currency and what it is for', async () => {
  const { value } = await read('Largura (cm);Preço/m² | 140;R$ 18,50');
  expect(value.entries).toMatchObject([{ id: '1', width: 1400, price: { amount: 18.5, per: 'm2', currency: 'BRL' } }]);
});

test.each([
  ['width | 1400 | 54"', '1400 | 1371.6'],
  ['Tecido;Cor;Largura (cm);Comprimento (m);Retalho | Linho;Azul;60;1,3;sim', 'Linho Azul 600 1300 offcut'],
  [
    'Fabric,Width,Length,Qty,Type | Silk,600,900,2,Offcut | Felt,1400,0,1,Roll',
    'Silk 600 900 offcut | Silk 600 900 offcut',
  ],
  ['Material,Size,Reserved | Silk,600 x 1300, | Silk,500 x 900,x', 'Silk 600 1300'],
  ['Width,Length | Velvet | 1400,20 m | Silk | 1370,3 m', 'Velvet 1400 20000 | Silk 1370 3000'],
  ['Material,Width,GSM | Kraft,1400,90 | Kraft,1400,120', 'Kraft GSM 90 1400 | Kraft GSM 120 1400'],
  ['id,material,width | A,Silk,1400 | B,,600', 'Silk 1400 | 600'],
  ['[{"width": 1400, "material": "Silk"}]', 'Silk 1400'],
])('%s is read', async (text, entries) => {
  const { value } = await read(text);
  expect([value.questions, inBrief(value)]).toEqual([[], entries]);
});

test.each([
  ['Stoff;Breite;Länge (m);Restlänge (m) | Samt;1400;50;12', 'twoColumns', 'Samt 1400 12000'],
  ['Fabric,Width,Length | Velvet,1400,50', 'shortRoll', 'Velvet 1400 50'],
  ['Fabric,Width,Status | Velvet,1400,Available | Silk,1400,On order', 'maybeOfStock', 'Velvet 1400'],
  ['Fabric,Width | Velvet,1400 | ,600', 'maybeSameMaterial', 'Velvet 1400 | Velvet 600'],
  ['Material,Width,Finish | PVC,1400,gloss | PVC,1400,matt', 'maybeMaterial', 'PVC gloss 1400 | PVC matt 1400'],
  ['Width,Length | Tatton | 1400,20 m', 'maybeSections', 'Tatton 1400 20000'],
])('%s asks %s, and its choices confirm the proposal', async (text, code, entries) => {
  const { value } = await read(text);
  expectWorded(value.questions);
  expect([value.questions.map((question) => question.code), inBrief(value)]).toEqual([[code], entries]);
  const confirmed = (await read(text, value.choices)).value;
  expect([confirmed.questions, inBrief(confirmed)]).toEqual([[], entries]);
});

test('a workbook is read beside its cover sheet', async () => {
  const bytes = workbookOf({
    Cover: [['Acme']],
    Rack: [
      ['Fabric', 'Width', 'Length (m)'],
      ['Silk', 1400, 1.125],
    ],
  });
  expect(inBrief((await readStock({ name: 'rack.xlsx', bytes })).value)).toBe('Silk 1400 1125');
});

test('all bad rows are reported by their lines', async () => {
  const { problems } = await read(
    'id,width,length,offcut,price | A,wide,,, | A,600,,yes, | B,600,9,maybe,dear | C,66,7,900,no,5',
  );
  expectWorded(problems);
  expect(briefly(problems)).toEqual([
    '2 notANumber',
    '3 duplicateId',
    '3 offcutWithoutLength',
    '4 notAPrice',
    '4 notYesOrNo',
    '5 shiftedCells',
  ]);
});

test.each([
  ['tooMuchStock', `width${' | 5'.repeat(1001)}`],
  ['tooMuchStock', `width${' | 5'.repeat(100_000)}`],
  ['tooMuchStock', 'width,length,qty | 5,5,100000000'],
  ['noStockFound', 'Dear Sir'],
  ['noStockFound', 'id,width'],
])('a table is refused as %s', async (code, text) => expect(briefly((await read(text)).problems)).toEqual([code]));
