import { expect, test } from 'vitest';
import { reading } from '../../support/orders.ts';

async function turning(header: string, cells: string[], choices = {}) {
  const text = [`width;length;quantity;${header}`, ...cells.map((cell) => `500;300;2;${cell}`)].join('\n');
  const read = await reading(text, choices);
  const open = [...read.questions, ...read.problems].map(({ code }) => code);
  return { ...read, open, rotate: read.lines.map(({ rotate }) => rotate) };
}

test.each(
  `No rotation, Do not rotate, Don't turn, NoRotate, Rotation locked, Fixed, Fixed orientation, Grain, Grain (yes/no),
  Não girar, Sem rotação, Sentido do fio, Fixo, No girar, Sin rotación, Veta, Nicht drehen, Drehverbot, Fadenlauf, Ne pas tourner,
  Rotation interdite, Fixe`.split(/,\s+/),
)('a yes under “%s” forbids turning, and a no allows nothing', async (header) => {
  expect(await turning(header, ['x', 'no', ''])).toMatchObject({ open: [], rotate: [false, undefined, undefined] });
});

test.each(['Rotate (yes/no)', 'Girar sim/não', 'Can rotate?'])('“%s” still allows it', async (header) => {
  expect(await turning(header, ['yes', 'no'])).toMatchObject({ open: [], rotate: [true, false] });
});

test.each([
  ['Grain', ['L', 'none'], [false, undefined]],
  ['Sentido', ['sim', ''], [false, undefined]],
  ['No grain', ['yes', 'no'], [true, false]],
  ['Rotate (0 = no, 1 = yes)', ['1', '0'], [true, false]],
  ['Rotate 90°', ['yes', 'no'], [true, false]],
])('“%s” over %j is asked about, with a proposal', async (header, cells, rotate) => {
  const asked = await turning(header, cells);
  expect(asked.open).toEqual(['maybeTurning']);
  expect(await turning(header, cells, asked.choices)).toMatchObject({ open: [], rotate });
});

test('what forbids turning overrules what allows it', async () => {
  const read = await turning('rotate;grain;notes', [
    'yes;yes;',
    'yes;no;rotate if needed',
    'yes;;Logo, do not rotate!',
  ]);
  expect(read).toMatchObject({ open: [], rotate: [false, true, false] });
  expect(read.notes).toContainEqual(expect.objectContaining({ code: 'fixedByRemark', line: 4 }));
});

test('a fixed price has no bearing on turning', async () => {
  expect(await turning('Fixed price', ['12'])).toMatchObject({ open: [], rotate: [undefined] });
});
