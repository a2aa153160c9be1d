// Lists as the trades write them. A bar ends a row, and a line is `name [material] quantity*width+allowance x length`.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/orders.ts';
import { briefly, expectWorded } from '../../support/problems.ts';

const read = (list: string, choices = {}) => reading(list.replaceAll(' | ', '\n'), choices);

function inBrief({ lines }) {
  const brief = lines.map(
    ({ name, material, quantity, allowance, rotate, turned, designRepeat, panelOverlap, ...sides }) => {
      const [width, length] = ['width', 'length'].map((side) =>
        [sides[side], allowance?.[side] ?? []].flat().join('+'),
      );
      const rules = [
        turned ? 'turned' : rotate === false && 'fixed',
        designRepeat && `repeat ${designRepeat}`,
        panelOverlap && `overlap ${panelOverlap}`,
      ];
      return [name, material && `[${material}]`, `${quantity}*${width}x${length}`, ...rules].filter(Boolean).join(' ');
    },
  );
  return brief.join(' | ');
}

/** Each case is a list and what it comes to, on two lines. */
function cases(text: string) {
  const lines = text.trim().split(/\s*\n\s*/);
  return lines.flatMap((line, at) => (at % 2 ? [] : [[line, lines[at + 1]]]));
}

const UNDERSTOOD = {
  'cut sizes': `
    Designation;Quantity;Length - raw;Width - raw;Length;Width | Seat;4;530 mm;480 mm;500 mm;450 mm
    Seat 4*480x530
    Room,Width,Length,Cut drop,Hem | Hall,1300,2000,2250,150
    Hall 1*1300x2250
    Bezeichnung;Fertigbreite;Fertighöhe;Zuschnittbreite;Zuschnitthöhe | Schal;1300;2400;1380;2650
    Schal 1*1380x2650
    Naam;Snijbreedte;Snijlengte;Breedte;Lengte;Aantal | Kussen;520;620;500;600;2
    Kussen 2*520x620
    Width incl. bleed,Height incl. bleed,Width,Height,Bleed | 506,606,500,600,3
    1*506x606
    ,Finished,,Cut, | Name,Width,Length,Width,Length | A,450,450,480,480
    A 1*480x480
    Finished,Unfinished,Qty | 4 x 4,4 1/2 x 4 1/2,12
    12*4.5x4.5`,
  'sizes in parts, or by name': `
    Width (ft),Width (in),Length (ft),Length (in) | 10,6,13,
    1*3200.4x3962.4
    Width,,Length, | ft,in,ft,in | 10,6,13,9
    1*3200.4x4191
    Width,Inches,Length,Inches | 10,6,13,9
    1*3200.4x4191
    Height Fraction,Height,Width Fraction,Width | 1/2,60,3/8,27
    1*27.375x60.5
    Width,8ths,Height,8ths | 27,3,60,4
    1*27.375x60.5
    Width,Length | 3' 6",~ 600 mm | 500+30,96+16
    1*1066.8x600 | 1*500+30x96+16
    Size,Qty | A1,2 | DIN A3 quer,1 | SRA3,1 | Arch D,1
    2*594x841 | 1*420x297 | 1*320x450 | 1*609.6x914.4
    Width,Length,Qty | WOF,2 1/2,7 | 3,WOF,2
    7*WOFx2.5 | 2*WOFx3
    Room,Widths,Cut Length | Lounge,4,100 | Study,2.5,80
    Lounge 4*WOFx100 | Study 3*WOFx80
    Widths,Length | 500,300
    1*500x300`,
  materials: `
    Fabric,Piece,Width,Length,Pattern repeat | Floral,Block,8,3,6 | ,Corner,4,3, | Plain,Block,8,3,-
    Block [Floral] 1*8x3 repeat 6 | Corner [Floral] 1*4x3 repeat 6 | Block [Plain] 1*8x3
    Largeur;Longueur;Coloris;Tissu | 500;600;Rouge;Lin | 500;600;Bleu;idem
    [Lin Rouge] 1*500x600 | [Lin Bleu] 1*500x600
    Name,Width,Length | Fabric: Velvet | Lounge | A,500,600 | Kitchen | B,500,600 | Stoff B | C,500,600
    A [Velvet] 1*500x600 | B [Velvet] 1*500x600 | C [Stoff B] 1*500x600
    Velvet | Name,Width,Length | A,500,600 | Lining | Name,Width,Length | B,500,600
    A [Velvet] 1*500x600 | B [Lining] 1*500x600
    Fabric: Linen | Pattern repeat 64 cm | Name,Width,Length | A,500,600
    A [Linen] 1*500x600 repeat 640
    Size,Stock,Colour | A2,Munken,CMYK | A2,Conqueror,Mono
    [Munken] 1*420x594 | [Conqueror] 1*420x594`,
  'allowances and directions': `
    Base;Altezza;Pezzi;Abbondanza | 500;600;2;3
    2*500+6x600+6
    Width (cm),Drop (cm),Top hem,Bottom hem | 50,60,5,10
    1*500x600+150
    Largura;Comprimento;Largura de corte;Sangria (mm) | 500;600;520;3
    1*520x600+6
    Width,Length,Railroaded,Nap direction,Panel overlap | 500,600,yes,Down,20 | 500,600,no,,
    1*500x600 turned overlap 20 | 1*500x600 fixed
    Across (mm),Along (mm),Turned,In all | 700,920,yes,4
    4*700x920
    Ancho;Alto;Sentido único | 500;600;sí | 500;600;no
    1*500x600 fixed | 1*500x600
    Width,Length,Allow railroad,Pile,Texture | 500,600,no,, | 500,600,yes,,1
    1*500x600 fixed | 1*500x600 fixed`,
  'rows that are not cut': `
    Name,Width,Length,Enabled | A,500,600,true | B,wide,,false
    A 1*500x600
    Nome;Larghezza;Altezza;Stato | A;500;600;Confermato | B;500;600;Annullato | C;500;600;In sospeso
    A 1*500x600
    Name,Width,Length,Qty,Done | A,500,600,4,3 | B,500,600,2,2 | C,500,600,0, | D,500,600,1.0000000000000002,
    A 1*500x600 | D 1*500x600
    Name;Breite;Länge;Erledigt | A;500;600; | B;500;600;x
    A 1*500x600
    Nome;Largura;Comprimento;Obs | A;500;600;entregar sexta | B;500;600;não cortar
    A 1*500x600
    Name,Width,Length | A,500,600 | Already cut | B,500,600 | Velvet | C,500,600
    A 1*500x600 | C [Velvet] 1*500x600
    Name,Width,Length | A,500,600 | B,400,100 | Total,900,700
    A 1*500x600 | B 1*400x100`,
  'nothing that bears on the cut': `
    Room,Item,Width,Length | Kitchen,Blind,500,600 | Lounge,Blind,500,600
    Kitchen · Blind 1*500x600 | Lounge · Blind 1*500x600
    Name,Width,Length | Blue room | A,500,600 | Order 1042 | B,500,600 | Sofa | C,500,600
    A 1*500x600 | B 1*500x600 | C 1*500x600
    Vinyl Signs Ltd | Name,Width,Length | Skip hire,500,600 | Page 2 | Banner 3x2,500,600 | Roll,300,400
    Skip hire 1*500x600 | Banner 3x2 1*500x600 | Roll 1*300x400
    Width,Length,Notes | 5,6,includes bleed | 5,6,repeat order 1234 | 5,6,eyelets every 500mm | 5,6,fabric on order | 5,6,allow 2 weeks
    1*5x6 | 1*5x6 | 1*5x6 | 1*5x6 | 1*5x6`,
};

describe.each(Object.entries(UNDERSTOOD))('%s', (_, text) => {
  test.each(cases(text))('%s', async (list, lines) => {
    const found = await read(list);
    expect([inBrief(found), found.questions, found.problems]).toEqual([lines, [], []]);
    if (found.notes.length) expectWorded(found.notes);
  });
});

const ASKED = `
  Width (cm),Drop (cm),Hem (cm),Heading (cm) | 138,232,15,10
  “Hem (cm)” “Heading (cm)” 1*1380x2320+250
  Breite;Länge;Nahtzugabe | 500;600;15
  “Nahtzugabe” 1*500+30x600+30
  Width,Length,Qty,Extra (mm) | 680,1500,2,50
  “Extra (mm)” 2*680+50x1500+50
  W,H,Bleed W,Bleed H | 500,600,3,5
  “Bleed W” “Bleed H” 1*500+6x600+10
  Width,Drop,Fullness | 1000,2000,250%
  “Fullness” 1*1000+1500x2000
  Trim size,Bleed size | 210 x 297,216 x 303
  “Bleed size” 1*216x303
  Width,Length,Qty,Szer. ciecia,Dl. ciecia | 500,600,2,530,630
  “Szer. ciecia” “Dl. ciecia” 2*530x630
  Width,Length,Qty,Zapas | 500,600,2,20 | 400,700,1,30
  “Zapas” 2*500x600 | 1*400x700
  Width,Length,Qty,Tkanina | 500,600,2,Len | 400,700,1,Aksamit | 300,700,1,Len
  “Tkanina” [Len] 2*500x600 | [Aksamit] 1*400x700 | [Len] 1*300x700
  Width,Length,Aktywny | 500,600,true | 400,700,false
  “Aktywny” 1*500x600 | 1*400x700
  Grade,GSM,Width,Length,Sheets | Kraft,90,700,1000,500 | Kraft,120,640,900,100
  “GSM” [Kraft GSM 90] 500*700x1000 | [Kraft GSM 120] 100*640x900
  Product,Width,Height | Solar film,900,1200 | Frosted film,600,2000
  “Product” Solar film [Solar film] 1*900x1200 | Frosted film [Frosted film] 1*600x2000
  Width,Length,Colour | 500,600,Red | 500,600,Blue
  “Colour” [Red] 1*500x600 | [Blue] 1*500x600
  Width,Length,Fabric,Lining | 500,600,Linen,Sateen
  “Lining” [Linen] 1*500x600
  Wall,Drops,Height,V repeat,H repeat | North,5,2400,530,460
  “Drops” “H repeat” North 5*WOFx2400 repeat 530
  Width,Length,Qty,Total qty | 500,600,2,8
  twoColumns 2*500x600
  Width,Length,Completed | 500,600,100% | 400,600,0%
  “Completed” 1*500x600 | 1*400x600
  Width,Length,Qty,Sets | 500,600,4,3
  “Sets” 12*500x600
  Width,Length,Qty,Unit | 500,600,1,pair | 500,600,1,each
  “Unit” 2*500x600 | 1*500x600
  Width,Length,Qty,Cut,Remaining | 500,600,4,3,1
  “Remaining” 1*500x600
  Width,Length,Date cut | 500,600,2026-01-02 | 400,600,
  “Date cut” 1*400x600
  Width,Length,Status | 500,600,Measured | 400,600,Cut
  “Status” 1*500x600
  Width,Length,Grain | 500,600,Lengthwise | 500,600,Crosswise
  “Grain” 1*500x600 fixed | 1*500x600 turned
  Fabric,Strips,Strip width | Red,4,2.5
  noWidthHeader [Red] 4*WOFx2.5
  Width,Length | Tatton | 500,600 | Kanjiro | 400,600
  maybeSections [Tatton] 1*500x600 | [Kanjiro] 1*400x600
  Material,Width,Length | ,500,600 | Lining,400,600 | ,300,600
  maybeSameMaterial 1*500x600 | [Lining] 1*400x600 | 1*300x600
  Add 3mm bleed all round | Width,Length | 500,600
  maybeRemark 1*500+6x600+6
  Name,Width,Length,Notes | Arm (cut 2),500,600, | Back,400,600,use Fabric B
  maybeRemark maybeRemark Arm (cut 2) 2*500x600 | Back [Fabric B] 1*400x600
  Finished sizes - allow for hems | Width,Length | 500,600
  unappliedRemark 1*500x600
  Name,Width,Length | Offcut,600,900 | A,500,600
  maybeStock A 1*500x600`;

test.each(cases(ASKED))('%s is asked about, and its choices confirm the proposal', async (list, expected) => {
  const asked = await read(list);
  expectWorded(asked.questions);
  const subjects = asked.questions.map(({ code, params }) => (params.header ? `“${params.header}”` : code));
  expect([...subjects, inBrief(asked)].join(' ')).toBe(expected);
  const confirmed = await read(list, asked.choices);
  expect([confirmed.questions, confirmed.problems, confirmed.lines]).toEqual([[], [], asked.lines]);
});

test('each row that is not cut is named', async () => {
  const { notes } = await read('Name,Width,Length,Qty,Status | A,5,6,0, | B,5,6,1,Cancelled | C,5,6,1,');
  expect(notes.filter(({ line }) => line)).toMatchObject([
    { code: 'notCutNone', line: 2, params: { piece: 'A' } },
    { code: 'notCutByColumn', line: 3, params: { piece: 'B', header: 'Status', text: 'Cancelled' } },
  ]);
});

test('a bad allowance, part or repeat is a bad cell', async () => {
  const { problems } = await read(
    'Width,Fraction,Length (m),Bleed (mm),Pattern repeat | 27,3,1,3, | ,1/2,1,3, | 27,,1,-3,64',
    { unit: 'in' },
  );
  expect(briefly(problems)).toEqual(['2 notAFraction', '3 missing', '4 negative', '4 needsUnit']);
});

test.each([
  ['Name,Width,Length | Roll,1400,50000 | A,500,600', [{ width: 1400, length: 50_000 }]],
  ['Name,Width,Length | Stock | R1,1400,20000 | Pieces | A,500,600', [{ width: 1400, length: 20_000 }]],
  ['Name,Width,Length,Qty,Type | O1,600,900,2,offcut | A,500,600,1,piece', [{ width: 600, length: 900, offcuts: 2 }]],
  ['Roll width: 137 cm | Name,Width,Length | A,500,600', [{ width: 1370 }]],
])('%s offers its stock', async (list, rolls) => {
  const found = await read(list);
  expect([inBrief(found), found]).toMatchObject(['A 1*500x600', { questions: [], rolls }]);
});

test.each([
  ['Width (cm),Length (m) | 50,2', 'cm'],
  ['Width,Length | 27",3 ft', 'in'],
  ['Width,Length | 27",500', undefined],
  ['Size | A1', undefined],
])('%s names the unit %s', async (list, unit) => expect((await read(list)).fileUnit).toBe(unit));

const HARMLESS = Object.entries({
  'Unit price': ['12.50', '4', '550'],
  'Preis/m': ['12', '14', '12'],
  'Due date': ['2026-03-02', '9/3/2026', '2026-03-02'],
  Leverdatum: ['2-3-2026', '', '2-3-2026'],
  'Article no': ['123', '124', '123'],
  'Cod. articolo': ['AB-1', 'AB-2', 'AB-1'],
  'Weight (kg)': ['0.4', '2', '2'],
  Cliente: ['Silva', 'Silva', 'Costa'],
  Fournisseur: ['Acme', 'Bolt', 'Acme'],
  Paid: ['yes', 'no', 'no'],
  Urgent: ['', 'x', ''],
  'VAT %': ['20', '20', '5'],
  Floor: ['1', '1', '2'],
  'Area (m2)': ['0.6', '0.28', '0.72'],
  'Total length': ['1200', '700', '2400'],
  'Chain colour': ['White', 'Chrome', 'White'],
  'Control side': ['Left', 'Right', 'Left'],
  Xyz: ['17', '23', '41'],
});

test('harmless columns, in any order among the others, change nothing and are named', async () => {
  const order = Object.entries({
    Name: ['A', 'B', 'C'],
    Width: [500, 400, 300],
    Length: [600, 700, 800],
    Qty: [2, 1, 3],
    Bleed: [3, 3, 5],
  });
  const tables = fc
    .subarray(HARMLESS)
    .chain((extra) => fc.shuffledSubarray([...order, ...extra], { minLength: order.length + extra.length }));
  const passes = fc.asyncProperty(tables, async (columns) => {
    const rows = [0, 1, 2].map((row) => columns.map(([, cells]) => cells[row]).join(';'));
    const found = await read([columns.map(([header]) => header).join(';'), ...rows].join('\n'));
    expect([inBrief(found), found.questions]).toEqual(['A 2*500+6x600+6 | B 1*400+6x700+6 | C 3*300+10x800+10', []]);
    expect(found.unusedColumns).toEqual(columns.filter((column) => !order.includes(column)).map(([header]) => header));
  });
  await fc.assert(passes, { seed: 12, numRuns: 60 });
});
