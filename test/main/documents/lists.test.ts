import { read, utils } from '@e965/xlsx';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { awkward, AWKWARD_NAMES, bench, bytesOf, curtains, hotel, textOf } from './plans.ts';

describe('CSV', () => {
  it('lists each row of equal pieces in cutting order', async () => {
    expect((await textOf('csv', hotel())).split('\r\n')).toEqual([
      '\ufeffPattern,Levels,Level length (mm),Id,Piece,Order,Across (mm),Along (mm),Turned,Trim cut,From edge (mm),Per level,In all',
      '1,2,900,A,Curtain,,500,900,no,no,10,2,4',
      '1,2,900,B,Cushion,,450,400.5,no,yes,1016,1,2',
      '2,3,120,C,Tie-back,,650,120,yes,no,10,2,6',
      '',
    ]);
  });

  it('adds columns for lanes after those that every job has', async () => {
    const [titles, , , tie] = (await textOf('csv', bench())).split('\r\n');
    expect(titles).toMatch(/,In all,First lane,Lanes,Per lane,From leading edge \(in\)$/);
    expect(tie).toBe('1,1,108,C,Tie,,10,20,no,yes,30.25,1,1,2,1,1,81.75');
  });

  it('adds columns for materials, panels, finished sizes and stock', async () => {
    const { data } = Papa.parse(await textOf('csv', curtains()), { header: true });
    expect(data[0]).toMatchObject({
      Material: 'Velvet',
      Stock: 'R17',
      'Roll width (mm)': '600',
      'Finished width (mm)': '400',
    });
    expect(data[3]).toMatchObject({ Id: 'C/2', Panel: '2 of 3', 'Overlap (mm)': '30', 'Along (mm)': '1200' });
  });

  it('has semicolons and decimal commas in Portuguese', async () => {
    expect(await textOf('csv', hotel(), { locale: 'pt-BR' })).toContain(
      '\n1;2;900;B;Cushion;;450;400,5;não;sim;1016;1;2\r',
    );
  });

  it.each([
    ['en', ','],
    ['pt-BR', ';'],
  ])('lets no name start a formula or a row (%s)', async (locale, delimiter) => {
    const csv = await textOf('csv', awkward([...AWKWARD_NAMES, 'a\r\n=2', '＝3']), { locale });
    const [, ...rows] = Papa.parse(csv.trim(), { delimiter }).data;
    expect(rows.map((row) => row[4])).toEqual([
      "'=1+1",
      '<b>',
      '../x',
      "'@SUM(A1)",
      "'-2+3",
      ...AWKWARD_NAMES.slice(5),
      'a =2',
      "'＝3",
    ]);
  });
});

describe('XLSX', () => {
  const workbook = async (work, options?) => read(await bytesOf('xlsx', work, options), { cellNF: true });
  const rowsOf = (sheet) => utils.sheet_to_json(sheet, { header: 1, defval: '' });

  it('holds the cut list, the order and the job, with numbers as numbers', async () => {
    const { SheetNames, Sheets } = await workbook(hotel());
    expect(SheetNames).toEqual(['Cut list', 'Order', 'Job']);
    expect(rowsOf(Sheets['Cut list'])[2]).toEqual([1, 2, 900, 'B', 'Cushion', '', 450, 400.5, 'no', 'yes', 1016, 1, 2]);
    expect(rowsOf(Sheets.Order)[3]).toEqual(['C', 'Tie-back', '', 120, 650, 5, 6, 1, 6]);
    expect(Object.fromEntries(rowsOf(Sheets.Job))).toMatchObject({
      Customer: 'Hotel Miramar',
      'Roll length': '2.225 m',
      'Cutting plan': 'Shortest possible with one piece to a lane',
    });
  });

  it('adds the rolls where they end', async () => {
    const { Sheets } = await workbook(hotel({ roll: { fullLength: 2000, partLengths: [1000] } }), { locale: 'pt-BR' });
    expect(rowsOf(Sheets.Bobinas).slice(1)).toEqual([
      ['1', 'bobina usada (1 m)', 1, 1, 953, 47, '0,047 m de ponta curta demais para guardar'],
      ['2', 'bobina nova (2 m)', 1, 1, '', '', ''],
      ['2', 'bobina nova (2 m)', 2, 3, 1322, 678, '0,678 m de volta ao estoque'],
    ]);
  });

  it('adds a shopping list, with each material’s cost and proof', async () => {
    const { Sheets } = await workbook(curtains());
    expect(rowsOf(Sheets['Shopping list']).slice(1)).toEqual([
      ['Velvet', '1400 mm wide', 2400, 2500, 100, expect.stringContaining('lowest cost')],
      ['Velvet', 'offcut R17', 500, 0, '', expect.stringContaining('lowest cost')],
      ['Print', '1200 mm wide', 3600, 4000, 80, expect.stringContaining('shortest')],
    ]);
    expect(rowsOf(Sheets.Order)[1]).toEqual(['A', 'Curtain', '', 900, 1100, 2, 2, 0, 0, 'Velvet', '', '', 940, 1200]);
    expect(Object.fromEntries(rowsOf(Sheets.Job))['Plan number']).toMatch(/^\d{4}-\d{4}$/);
  });

  it('keeps awkward names as text, exactly as typed', async () => {
    const { Sheets } = await workbook(awkward());
    const cells = AWKWARD_NAMES.map((_, row) => Sheets['Cut list'][`E${row + 2}`]);
    expect(cells.map(({ t, v, z, f }) => ({ t, v, z, f }))).toEqual(AWKWARD_NAMES.map((v) => ({ t: 's', v, z: '@' })));
    expect(Sheets.Job.B1).toMatchObject({ t: 's', v: '=1+1' });
  });
});
