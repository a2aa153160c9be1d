import { inUnit } from '../../../src-shared/text/format.ts';
import type { Rectangle, Stage } from '../../../src-shared/layout/shapes.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Report } from '../report/report.ts';
import { buildScene, type Note, type Segment } from './scene.ts';

/** At true size, with a group for each cut stage that Inkscape opens as a layer. One user unit is a millimetre. */
export function writeSvg(report: Report): string {
  const { job, title, locale } = report;
  const scene = buildScene(report);
  const millimetres = inUnit(1, job.unit, 'mm');
  const mm = (size: number): number => Number((size * millimetres).toFixed(6));
  const margin = scene.textSize;
  const pen = scene.textSize / 16;
  const [width, height] = [mm(scene.width + 2 * margin), mm(scene.length + margin)];

  const rectangle = ({ x, y, width, length }: Rectangle): string =>
    `<rect x="${mm(x)}" y="${mm(y)}" width="${mm(width)}" height="${mm(length)}"/>`;
  const line = ({ x1, y1, x2, y2 }: Segment): string =>
    `<line x1="${mm(x1)}" y1="${mm(y1)}" x2="${mm(x2)}" y2="${mm(y2)}"/>`;
  const cuts = (stage: Stage): string[] => scene.cuts.filter((cut) => cut.stage === stage).map(line);
  const text = ({ content, x, y, size, centred, upright }: Note): string =>
    `<text transform="translate(${mm(x)} ${mm(y)})${upright ? ' rotate(-90)' : ''}" y="${mm(0.35 * size)}" ` +
    `font-size="${mm(size)}"${centred ? ' text-anchor="middle"' : ''}>${escapeXml(content)}</text>`;
  const stroke = (colour: string, weight: number): string => `stroke="${colour}" stroke-width="${mm(weight * pen)}"`;
  const hatch = mm(8 * pen);

  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" ' +
      `xml:lang="${locale}" width="${width}mm" height="${height}mm" ` +
      `viewBox="${mm(-margin)} ${mm(-margin)} ${width} ${height}">`,
    `<title>${escapeXml(plainLine(title))}</title>`,
    `<defs><pattern id="hatch" width="${hatch}" height="${hatch}" patternUnits="userSpaceOnUse" ` +
      `patternTransform="rotate(45)"><rect width="${mm(0.7 * pen)}" height="${hatch}" fill="#777"/></pattern></defs>`,
    layer('roll', `fill="#fff" ${stroke('#777', 0.5)}`, scene.levels.map(rectangle)),
    layer('waste', 'fill="url(#hatch)"', scene.waste.map(rectangle)),
    layer('pieces', 'fill="#eef2f7"', scene.pieces.map(rectangle)),
    layer('overlap', 'fill="#c3cfe0"', scene.overlaps.map(rectangle)),
    layer(
      'design-repeat',
      `${stroke('#777', 0.7)} stroke-dasharray="${mm(pen)} ${mm(3 * pen)}"`,
      scene.repeats.map(line),
    ),
    layer('trim', `${stroke('#00803c', 1.5)} stroke-dasharray="${mm(5 * pen)} ${mm(3 * pen)}"`, cuts('trim')),
    layer('third-stage', stroke('#a000a0', 1.5), cuts('third')),
    layer('second-stage', stroke('#0048c0', 1.5), cuts('second')),
    layer('first-stage', stroke('#c00000', 3.5), cuts('first')),
    layer('text', 'font-family="Noto Sans, Arial, sans-serif"', scene.notes.map(text)),
    '</svg>\n',
  ].join('\n');
}

function layer(name: string, style: string, elements: readonly string[]): string {
  return `<g id="${name}" inkscape:groupmode="layer" inkscape:label="${name}" ${style}>\n${elements.join('\n')}\n</g>`;
}

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
