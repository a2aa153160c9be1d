import { jobFacts, type Fact } from '../report/facts.ts';
import type { Box, PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { BODY, CAPTION, contentWidth, drawRule, GREY, MARGIN, STRONG } from './style.ts';
import { drawCuts, drawTurnedMark, drawWaste, type Line } from './symbols.ts';

/** The room that the header and the key take, from the page's edges. */
export const HEADER_HEIGHT = 88;
const FOOTER_HEIGHT = 58;

const TITLE: TextStyle = { size: 15, bold: true };
const SMALLEST_TITLE = 10;
const PAGE_NUMBER_WIDTH = 100;
const FIELD_SPACING = 16;

interface Field extends Fact {
  width: number;
  shown: string;
}

export interface PageFrame {
  draw(page: number, pages: number): void;
  /** What the header has to cut short. */
  clipped: Fact[];
}

export function pageRoom({ page }: PdfFile): number {
  return page.height - HEADER_HEIGHT - FOOTER_HEIGHT;
}

/** The header and the key to the drawings, which every page carries. */
export function pageFrame(file: PdfFile): PageFrame {
  const { text, t, title } = file;
  const titleWidth = contentWidth(file) - PAGE_NUMBER_WIDTH;
  const titleStyle = text.shrink(title, titleWidth, TITLE, SMALLEST_TITLE);
  const shownTitle = text.clip(title, titleWidth, titleStyle);
  const fields = headerFields(file);
  return {
    clipped: [{ label: t('doc.job'), value: title, shown: shownTitle }, ...fields].filter(
      ({ value, shown }) => shown !== value,
    ),
    draw(page, pages) {
      text.write(shownTitle, MARGIN, 37, titleStyle);
      text.write(t('doc.pageOf', { page, pages }), file.page.width - MARGIN, 38, BODY, 'right');
      let left = MARGIN;
      for (const { label, shown, width } of fields) {
        text.write(label, left, 56, CAPTION);
        text.write(shown || '–', left, 67, STRONG);
        left += width + FIELD_SPACING;
      }
      drawRule(file, 77, 1, 'black');
      drawKey(file, file.page.height - FOOTER_HEIGHT + 8);
    },
  };
}

function headerFields(file: PdfFile): Field[] {
  const { text } = file;
  const fields = jobFacts(file).map((fact): Field => {
    const width = Math.max(text.width(fact.label, CAPTION), text.width(fact.value, STRONG));
    return { ...fact, width, shown: fact.value };
  });
  let room = contentWidth(file) - FIELD_SPACING * (fields.length - 1);
  fields
    .toSorted((a, b) => a.width - b.width)
    .forEach((field, index) => {
      field.width = Math.min(field.width, room / (fields.length - index));
      field.shown = text.clip(field.value, field.width, STRONG);
      room -= field.width;
    });
  return fields.map((field) => ({ ...field, width: field.width + room / (fields.length - 1) }));
}

function drawKey(file: PdfFile, top: number): void {
  const { pdf, text, t } = file;
  const through = ({ x, y, width, height }: Box): Line[] => [[x, y + height / 2, x + width, y + height / 2]];
  const outline = ({ x, y, width, height }: Box): unknown =>
    pdf.rect(x, y, width, height).lineWidth(0.4).stroke(GREY.text);
  const entries: [string, ...((sample: Box) => unknown)[]][] = [
    [t('doc.firstStage'), (sample) => drawCuts(pdf, 'first', through(sample))],
    [t('doc.secondStage'), (sample) => drawCuts(pdf, 'second', through(sample))],
    [t('doc.trimCut'), (sample) => drawCuts(pdf, 'trim', through(sample))],
    [t('doc.waste'), (sample) => drawWaste(pdf, [sample], sample), outline],
    [t('doc.turnedKey'), (sample) => drawTurnedMark(pdf, sample), outline],
  ];
  drawRule(file, top);
  let left = MARGIN;
  for (const [label, ...painters] of entries) {
    for (const paint of painters) paint({ x: left, y: top + 5, width: 18, height: 8 });
    text.write(label, left + 22, top + 9, CAPTION);
    left += 36 + text.width(label, CAPTION);
  }
  text.write('Rollcut', file.page.width - MARGIN, top + 9, CAPTION, 'right');
  const reading = `${t('doc.sizesKey')} ${t('doc.bladesKey')}`;
  text.write(reading, MARGIN, top + 21, text.shrink(reading, contentWidth(file), CAPTION, 6));
}
