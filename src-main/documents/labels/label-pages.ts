// Sets any labels on their sheets.
import { LABEL_SHEETS, usualLabelSheet, type LabelSheet } from '../../../src-shared/layout/label-sheets.ts';
import { POINTS_PER_MM, startPdf, writePages, type Box, type Canvas } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { plainLine } from '../report/plain-text.ts';
import type { Wording } from '../report/report.ts';
import { drawQrCode } from './qr-code.ts';

/** What one label says. Empty texts take no line. */
export interface LabelContent {
  title: string;
  size: string;
  /** A line each. */
  details: string[];
  /** Whose it is and what it is made of: a line each where there is room, and otherwise one line. */
  owners: string[];
  /** Under the code. */
  planNumber?: string;
  /** The lines of the code. */
  code: string[];
}

type Line = [content: string, style: TextStyle];

/** Printers feed a little askew, and cannot print to a page's edge. */
const PADDING = { across: 3 * POINTS_PER_MM, down: 2.2 * POINTS_PER_MM, atPageEdge: 5 * POINTS_PER_MM };
const QR_MARGIN = 2.5 * POINTS_PER_MM;
const LEADING = 1.2;
/** In points. Only a text that would not fit is set smaller than `usual`. */
const TYPE = { smallest: 7, usual: 9, largest: 11 };
const PLAN_NUMBER: TextStyle = { size: TYPE.usual };
/** Longer texts would make the code too fine for a small label. */
const QR_FIELD_BYTES = 40;

export function writeLabelPages(
  wording: Wording & { title: string },
  labels: readonly LabelContent[],
): Promise<Uint8Array> {
  const { paper, labelSheet = usualLabelSheet(paper), skipLabels = 0 } = wording.options;
  const sheet = LABEL_SHEETS[labelSheet];
  const perPage = sheet.columns * sheet.rows;
  const places = [...Array<undefined>(skipLabels % perPage), ...labels];
  // A PDF has at least one page, even where every piece has its label already.
  const pages = Array.from({ length: Math.ceil(places.length / perPage) || 1 }, (_, page) =>
    places.slice(page * perPage, (page + 1) * perPage),
  );
  const file = startPdf(wording, sheet.paper);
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

function drawLabel(file: Canvas, label: LabelContent, box: Box): void {
  const numberHeight = label.planNumber ? PLAN_NUMBER.size + 3 : 0;
  const side = Math.min(box.height - numberHeight, 0.3 * box.width);
  const [left, codeTop] = [box.x + box.width - side, box.y + (box.height - side - numberHeight) / 2];

  const lines = labelLines(file, label, box.width - side - QR_MARGIN, box.height);
  let top = box.y + (box.height - heightOf(lines)) / 2;
  for (const [content, style] of lines) {
    file.text.write(content, box.x, top + (style.size * LEADING) / 2, style);
    top += style.size * LEADING;
  }
  drawQrCode(file.pdf, label.code.map(codeField).join('\n'), left, codeTop, side);
  file.text.writeOn(label.planNumber ?? '', left + side / 2, codeTop + side + numberHeight, PLAN_NUMBER, 'centre');
}

function heightOf(lines: readonly Line[]): number {
  return lines.reduce((sum, [, style]) => sum + style.size * LEADING, 0);
}

function labelLines({ text }: Canvas, label: LabelContent, width: number, height: number): Line[] {
  const base = Math.max(TYPE.usual, Math.min(TYPE.largest, height / 9, width / 13));
  const fitted = (content: string, style: TextStyle): Line => {
    const shrunk = text.shrink(content, width, style, TYPE.smallest);
    return [text.clip(content, width, shrunk), shrunk];
  };
  const titleStyle = text.shrink(label.title, width, { size: 1.2 * base, bold: true }, base);
  const size = fitted(label.size, { size: 1.5 * base, bold: true });
  const free = height - heightOf([[label.title, titleStyle], size]);

  const [details, owners] = [label.details, label.owners].map((texts) => texts.filter(Boolean));
  const isRoomy = (details.length + owners.length) * base * LEADING <= free;
  const small = isRoomy ? [...details, ...owners] : [...details, owners.join(' · ')].filter(Boolean);
  const smallSize = Math.min(base, free / small.length / LEADING);
  const rest = [size, ...small.map((content) => fitted(content, { size: smallSize }))];

  const wrapped = text.wrap(label.title, width, titleStyle);
  const room = Math.floor((height - heightOf(rest)) / (titleStyle.size * LEADING));
  const last = Math.max(1, Math.min(wrapped.length, room)) - 1;
  const whole = wrapped.slice(0, last).map((line): Line => [line, titleStyle]);
  return [...whole, [text.clip(wrapped.slice(last).join(' '), width, titleStyle), titleStyle], ...rest];
}

function codeField(content: string): string {
  const field = plainLine(content);
  return field.slice(0, new TextEncoder().encodeInto(field, new Uint8Array(QR_FIELD_BYTES)).read);
}
