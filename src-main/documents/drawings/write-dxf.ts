import {
  Colors,
  DxfWriter,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
  type vec3_t,
} from '@tarikjabiri/dxf';
import type { Unit } from '../../../src-shared/model/job.ts';
import type { Rectangle, Stage } from '../../../src-shared/layout/shapes.ts';
import type { Report } from '../report/report.ts';
import { buildScene } from './scene.ts';

const UNITS: Record<Unit, Units> = {
  mm: Units.Millimeters,
  cm: Units.Centimeters,
  m: Units.Meters,
  in: Units.Inches,
};
const LAYER_COLOURS = {
  FIRST_STAGE: Colors.Red,
  SECOND_STAGE: Colors.Blue,
  THIRD_STAGE: Colors.Magenta,
  TRIM: Colors.Green,
  ROLL: Colors.White,
  PIECES: Colors.Cyan,
  TEXT: Colors.White,
  OVERLAP: Colors.Yellow,
  DESIGN_REPEAT: Colors.Yellow,
};
const STAGE_LAYERS: Record<Stage, keyof typeof LAYER_COLOURS> = {
  first: 'FIRST_STAGE',
  second: 'SECOND_STAGE',
  third: 'THIRD_STAGE',
  trim: 'TRIM',
};
/** DXF gives the height of capitals, where a font's size is its em. */
const CAP_HEIGHT = 0.7;

/** At true size in the job's unit, with each cut stage on its own layer. */
export function writeDxf(report: Report): string {
  const scene = buildScene(report);
  const dxf = new DxfWriter();
  dxf.setUnits(UNITS[report.job.unit]);
  for (const [name, colour] of Object.entries(LAYER_COLOURS)) dxf.addLayer(name, colour);
  // In DXF, y runs up.
  const point = (x: number, y: number): vec3_t => point3d(tidy(x), tidy(scene.length - y));
  const outline = ({ x, y, width, length }: Rectangle, layerName: string): unknown =>
    dxf.addRectangle(point(x, y), point(x + width, y + length), { layerName });

  for (const level of scene.levels) outline(level, 'ROLL');
  for (const piece of scene.pieces) outline(piece, 'PIECES');
  for (const strip of scene.overlaps) outline(strip, 'OVERLAP');
  for (const { x1, y1, x2, y2 } of scene.repeats)
    dxf.addLine(point(x1, y1), point(x2, y2), { layerName: 'DESIGN_REPEAT' });
  for (const { stage, x1, y1, x2, y2 } of scene.cuts)
    dxf.addLine(point(x1, y1), point(x2, y2), { layerName: STAGE_LAYERS[stage] });
  for (const { content, x, y, size, centred, upright } of scene.notes)
    dxf.addText(point(x, y), Math.max(1e-6, tidy(CAP_HEIGHT * size)), escapeDxf(content), {
      layerName: 'TEXT',
      rotation: upright ? 90 : 0,
      secondAlignmentPoint: point(x, y),
      horizontalAlignment: centred ? TextHorizontalAlignment.Center : TextHorizontalAlignment.Left,
      verticalAlignment: TextVerticalAlignment.Middle,
    });
  return `${dxf.stringify()}\n`;
}

function tidy(size: number): number {
  return Number(size.toFixed(6));
}

/** CAD programs read `%%d`, `%<…>%`, `^J` and `\U+0041` as codes. */
function escapeDxf(text: string): string {
  return text
    .replaceAll('\\', '\\U+005C')
    .replace(/%(?=[%<])|(?<=%)%/g, '%%%')
    .replaceAll('^', '^ ');
}
