import { DOMParser } from '@xmldom/xmldom';
import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { makePlan } from '../../../src-shared/model/plan.ts';
import { lettered } from '../../support/shop-jobs.ts';
import { awkward, AWKWARD_NAMES, bench, curtains, hotel, planned, textOf } from './plans.ts';

const inches = () => planned(54, [[17.875, 10.0625, 3]], [[1, 'AAA']], { unit: 'in', kerf: 0.125 });

describe('DXF', () => {
  async function drawing(work) {
    const { header, tables, entities } = new DxfParser().parseSync(await textOf('dxf', work));
    return {
      header,
      layers: Object.keys(tables.layer.layers),
      on: (name) => entities.filter(({ layer }) => layer === name),
    };
  }
  const span = ({ vertices }, axis) => {
    const values = vertices.map((vertex) => vertex[axis]);
    return Math.max(...values) - Math.min(...values);
  };

  it('has each cut stage on its own layer, at true size', async () => {
    const { header, layers, on } = await drawing(hotel());
    expect(header.$INSUNITS).toBe(4);
    expect(layers).toEqual(expect.arrayContaining(['FIRST_STAGE', 'SECOND_STAGE', 'TRIM', 'PIECES', 'ROLL', 'TEXT']));
    expect(on('FIRST_STAGE').map((cut) => span(cut, 'x'))).toEqual([1600, 1600]);
    expect(on('SECOND_STAGE').map((cut) => cut.vertices[0].x)).toEqual([10, 510, 1013, 1466, 10, 660, 1313]);
    expect(on('PIECES').map((piece) => `${span(piece, 'x')} ${span(piece, 'y')}`)).toEqual([
      '500 900',
      '500 900',
      '450 400.5',
      '650 120',
      '650 120',
    ]);
    const [trim] = on('TRIM');
    expect(trim.vertices.map(({ x }) => x)).toEqual([1016, 1466]);
    expect(trim.vertices[0].y - on('FIRST_STAGE')[0].vertices[0].y).toBe(900 - 400.5);
    expect(on('TEXT').map(({ text }) => text)).toContain('Pattern 2 of 2 · Level 120 mm · Cut 3 times');
  });

  it('has third cuts, overlaps and repeats on layers of their own', async () => {
    const lanes = await drawing(bench());
    expect(lanes.on('THIRD_STAGE').map((cut) => span(cut, 'x'))).toEqual([22, 22, 22]);
    const { on } = await drawing(curtains());
    expect(on('ROLL').map((level) => span(level, 'x'))).toEqual([600, 1400, 1200, 1200, 1200]);
    expect(on('OVERLAP').map(({ vertices }) => vertices[0].x)).toEqual([1170, 0, 1170, 0]);
    expect(on('DESIGN_REPEAT')).toHaveLength(9);
    expect(on('TEXT').map(({ text }) => text)).toEqual(
      expect.arrayContaining(['Velvet · offcut R17 (1.3 m) · Roll width 600 mm · 0.5 m', 'panel 2 of 3, overlap 30']),
    );
  });

  it('keeps inches as inches', async () => {
    const { header, on } = await drawing(inches());
    expect(header.$INSUNITS).toBe(1);
    expect(on('SECOND_STAGE').map((cut) => cut.vertices[0].x)).toEqual([17.875, 35.875, 53.875]);
  });

  it('lets no name add an entity or a code', async () => {
    const { on } = await drawing(awkward(['a\n0\nLINE\n8\nTRIM', '50%%d', '\\U+0041', '窗帘']));
    expect(on('TRIM')).toEqual([]);
    expect(on('TEXT').flatMap(({ text }) => (text.startsWith('#') ? text : []))).toEqual([
      '#A a 0 LINE 8 TRIM',
      '#B 50%%%%%%d',
      '#C \\U+005CU+0041',
      '#D 窗帘',
    ]);
  });

  it('draws a vast row of equal pieces as one shape, and says what it holds', async () => {
    const job = lettered(3200, [[0.01, 5, 320_000]]);
    const plan = makePlan(job, [{ length: 5, repeat: 1, pieces: [{ id: 'A', count: 320_000, rotated: false }] }], 5);
    const { on } = await drawing({ job, plan });
    expect(on('PIECES')).toHaveLength(1);
    expect(on('TEXT').map(({ text }) => text)).toContain('320,000 pieces, one every 0.01 mm');
  });
});

describe('SVG', () => {
  async function drawing(work) {
    const errorHandler = (_, message) => expect.fail(message);
    const svg = new DOMParser({ errorHandler }).parseFromString(await textOf('svg', work), 'image/svg+xml');
    const within = (id, tag) => Array.from(svg.getElementById(id).getElementsByTagName(tag));
    const numbers = (id, tag, name) => within(id, tag).map((element) => Number(element.getAttribute(name)));
    return { svg, within, numbers };
  }

  it('has a group for each cut stage', async () => {
    const { numbers } = await drawing(hotel());
    expect(numbers('first-stage', 'line', 'x2')).toEqual([1600, 1600]);
    expect(numbers('second-stage', 'line', 'x1')).toEqual([10, 510, 1013, 1466, 10, 660, 1313]);
    expect(numbers('trim', 'line', 'x1')).toEqual([1016]);
    expect(numbers('pieces', 'rect', 'height')).toEqual([900, 900, 400.5, 120, 120]);
  });

  it('has groups for third cuts, overlaps and repeats, and is as wide as the widest roll', async () => {
    expect((await drawing(bench())).numbers('third-stage', 'line', 'x1')).toEqual([768.35, 768.35, 768.35]);
    const { svg, numbers } = await drawing(curtains());
    expect(numbers('overlap', 'rect', 'width')).toEqual([30, 30, 30, 30]);
    expect(numbers('design-repeat', 'line', 'x2')).toEqual(Array(9).fill(1200));
    expect(svg.documentElement.getAttribute('width')).toBe('1456mm');
  });

  it('is at true size, in millimetres', async () => {
    const { svg, numbers } = await drawing(inches());
    const [width, viewBox] = ['width', 'viewBox'].map((name) => svg.documentElement.getAttribute(name));
    expect(width).toBe(`${viewBox.split(' ')[2]}mm`);
    expect(numbers('pieces', 'rect', 'width')).toEqual([454.025, 454.025, 454.025]);
  });

  it('keeps awkward names as text', async () => {
    const { svg, within } = await drawing(awkward([...AWKWARD_NAMES, 'bell\u0007']));
    const titles = within('text', 'text').flatMap(({ textContent }) =>
      textContent[0] === '#' ? textContent.slice(3) : [],
    );
    expect(titles.map((title) => title.trim())).toEqual([...AWKWARD_NAMES, 'bell']);
    expect(svg.getElementsByTagName('b')).toHaveLength(0);
  });
});
