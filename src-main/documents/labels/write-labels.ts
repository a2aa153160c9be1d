import { LABEL_SHEETS, usualLabelSheet, type LabelSheet } from '../../../src-shared/layout/label-sheets.ts';
import { mainRoll } from '../../../src-shared/model/materials.ts';
import { fromExact } from '../../../src-shared/model/exact.ts';
import { POINTS_PER_MM, startPdf, writePages, type Box, type PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Report } from '../report/report.ts';
import { labelList, type Label } from './label-list.ts';
import { drawQrCode } from './qr-code.ts';

/** Printers feed a little askew, and cannot print to a page's edge. */
const PADDING = { across: 3 * POINTS_PER_MM, down: 2.5 * POINTS_PER_MM, atPageEdge: 5 * POINTS_PER_MM };
const QR_MARGIN = 2.5 * POINTS_PER_MM;
const LEADING = 1.28;
/** Longer texts would make the code too fine for a small label. */
const QR_FIELD_BYTES = 40;

export function writeLabels(report: Report): Promise<Uint8Array> {
  const { paper, labelSheet = usualLabelSheet(paper), skipLabels = 0 } = report.options;
  const sheet = LABEL_SHEETS[labelSheet];
  const perPage = sheet.columns * sheet.rows;
  const places = [...Array<undefined>(skipLabels % perPage), ...labelList(report)];
  const pages = Array.from({ length: Math.ceil(places.length / perPage) }, (_, page) =>
    places.slice(page * perPage, (page + 1) * perPage),
  );
  const file = startPdf(report, sheet.paper);
  return writePages(file, pages, (page) =>
    page.forEach((label, place) => label && drawLabel(file, label, printableBox(sheet, place))),
  );
}

function printableBox(sheet: LabelSheet, place: number): Box {
  const [column, row] = [place % sheet.columns, Math.floor(place / sheet.columns)];
  const across = Math.max(PADDING.across, PADDING.atPageEdge - sheet.left * POINTS_PER_MM);
  return {
    x: (sheet.left + column * (sheet.width + sheet.columnGap)) * POINTS_PER_MM + across,
    y: (sheet.top + row * sheet.height) * POINTS_PER_MM + PADDING.down,
    width: sheet.width * POINTS_PER_MM - 2 * across,
    height: sheet.height * POINTS_PER_MM - 2 * PADDING.down,
  };
}

function drawLabel(file: PdfFile, label: Label, box: Box): void {
  const side = Math.min(box.height, 0.34 * box.width);
  drawQrCode(file.pdf, qrContent(file, label), box.x + box.width - side, box.y + (box.height - side) / 2, side);

  const lines = labelLines(file, label, box.width - side - QR_MARGIN, box.height);
  const height = lines.reduce((sum, [, style]) => sum + style.size * LEADING, 0);
  let top = box.y + (box.height - height) / 2;
  for (const [content, style] of lines) {
    file.text.write(content, box.x, top + (style.size * LEADING) / 2, style);
    top += style.size * LEADING;
  }
}

function labelLines(file: PdfFile, label: Label, width: number, height: number): [string, TextStyle][] {
  const { job, text, names } = file;
  const base = Math.min(11, height / 8, width / 11.5);
  const fitted = (content: string, style: TextStyle): [string, TextStyle] => {
    const shrunk = text.shrink(content, width, style, 6);
    return [text.clip(content, width, shrunk), shrunk];
  };
  const { order } = file.lines[label.lineIndex].piece;
  // The customers of a combined job are not all this piece's.
  const owners = order === undefined ? [job.name ?? job.reference, job.customer] : [order];
  const rest = [
    fitted(sizeOf(file, label), { size: 1.35 * base, bold: true }),
    fitted(placeOf(file, label), { size: base }),
    ...[...owners, mainRoll(job).material].flatMap((content) =>
      content ? [fitted(content, { size: 0.9 * base })] : [],
    ),
  ];

  const { title } = names[label.lineIndex];
  const room = rest.reduce((left, [, style]) => left - style.size * LEADING, height);
  const style = text.shrink(title, width, { size: 1.35 * base, bold: true }, base);
  const wrapped = text.wrap(title, width, style);
  const last = Math.max(1, Math.min(wrapped.length, Math.floor(room / (style.size * LEADING)))) - 1;
  const whole = wrapped.slice(0, last).map((line): [string, TextStyle] => [line, style]);
  return [...whole, fitted(wrapped.slice(last).join(' '), style), ...rest];
}

/** As ordered, whether or not the piece was turned on the roll. */
function sizeOf({ lines, format }: Report, { lineIndex }: Label): string {
  const [width, length] = [lines[lineIndex].line.width, lines[lineIndex].line.length].map(fromExact);
  return `${format.sizePair(width, length)} ${format.unit}`;
}

function placeOf({ t }: Report, { count, pattern }: Label): string {
  return `${count} · ${t('doc.pattern')} ${pattern}`;
}

function qrContent(report: Report, label: Label): string {
  const { job, names, title } = report;
  const owner = report.lines[label.lineIndex].piece.order ?? title;
  return [
    owner,
    names[label.lineIndex].title,
    sizeOf(report, label).replace('×', 'x'),
    placeOf(report, label).replace(' ·', ','),
  ]
    .map(plainLine)
    .map((field) => field.slice(0, new TextEncoder().encodeInto(field, new Uint8Array(QR_FIELD_BYTES)).read))
    .join('\n');
}
