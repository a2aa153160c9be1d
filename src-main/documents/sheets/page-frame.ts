import type { PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { jobFacts, type Fact } from '../report/facts.ts';
import type { ReportMaterial } from '../report/report.ts';
import { pageKey } from './page-key.ts';
import { betweenMargins, BODY, CAPTION, drawRule, FIGURE, MARGIN, STRONG } from './style.ts';

/** Where a page's content starts. */
export const HEADER_HEIGHT = 82;
const FOOT_MARGIN = 26;

const TITLE: TextStyle = { size: 15, bold: true };
const SMALLEST_TITLE = 10;
const PAGE_NUMBER_WIDTH = 90;
const FIELD_SPACING = 16;

interface Field extends Fact {
  width: number;
  shown: string;
}

export interface PageFrame {
  /** The height between the header and the key. */
  room: number;
  /** What the header has to cut short. */
  clipped: Fact[];
  draw(page: number, pages: number): void;
}

/** The header and the key that every page of a material carries, or without one the pages about the whole job. */
export function pageFrame(file: PdfFile, material?: ReportMaterial): PageFrame {
  const { text, t, title, page } = file;
  const span = betweenMargins(file);
  const right = span.left + span.width;
  const plan = t('doc.plan', { number: file.planNumber });
  const titleWidth = span.width - PAGE_NUMBER_WIDTH - text.width(plan, FIGURE) - FIELD_SPACING;
  const titleStyle = text.shrink(title, titleWidth, TITLE, SMALLEST_TITLE);
  const shownTitle = text.clip(title, titleWidth, titleStyle);
  const fields = headerFields(file, jobFacts(file, material));
  const key = pageKey(file, material);
  const keyTop = page.height - FOOT_MARGIN - key.height;
  return {
    room: keyTop - HEADER_HEIGHT - 4,
    clipped: [{ label: t('doc.job'), value: title, shown: shownTitle }, ...fields].filter(
      ({ value, shown }) => shown !== value,
    ),
    draw(number, pages) {
      text.writeOn(shownTitle, MARGIN, 41, titleStyle);
      text.writeOn(plan, right - PAGE_NUMBER_WIDTH, 41, FIGURE, 'right');
      text.writeOn(t('doc.pageOf', { page: number, pages }), right, 41, BODY, 'right');
      let left = MARGIN;
      for (const { label, shown, width } of fields) {
        text.writeOn(label, left, 56, CAPTION);
        text.writeOn(shown, left, 68, STRONG);
        left += width + FIELD_SPACING;
      }
      drawRule(file, span, 74, 1, 'black');
      key.draw(keyTop);
    },
  };
}

function headerFields(file: PdfFile, facts: readonly Fact[]): Field[] {
  const { text } = file;
  const fields = facts.map((fact): Field => {
    const width = Math.max(text.width(fact.label, CAPTION), text.width(fact.value, STRONG));
    return { ...fact, width, shown: fact.value };
  });
  let room = betweenMargins(file).width - FIELD_SPACING * (fields.length - 1);
  fields
    .toSorted((a, b) => a.width - b.width)
    .forEach((field, index) => {
      field.width = Math.min(field.width, room / (fields.length - index));
      field.shown = text.clip(field.value, field.width, STRONG);
      room -= field.width;
    });
  const spare = Math.min(2 * FIELD_SPACING, room / (fields.length - 1));
  return fields.map((field) => ({ ...field, width: field.width + spare }));
}
