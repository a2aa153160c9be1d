import type { Locale, TotalsUnit } from './format.ts';

/** `sheets` and `labels` are PDF files; the others are named by their format. */
export const DOCUMENT_KINDS = ['sheets', 'labels', 'csv', 'xlsx', 'svg', 'dxf'] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

export const LABEL_SHEET_NAMES = ['L7160', 'L7163', 'L7159', '3475', '5160', '5163'] as const;
export type LabelSheetName = (typeof LABEL_SHEET_NAMES)[number];

/** `auto` gives a label to each piece, or to each stack once the plan has many pieces. */
export const LABEL_MODES = ['auto', 'piece', 'stack'] as const;
export type LabelMode = (typeof LABEL_MODES)[number];

export interface DocumentOptions {
  /** `en` by default. */
  locale?: Locale;
  /** `A4` by default. */
  paper?: Paper;
  /** By default yards where sizes are shown in inches, and otherwise metres. */
  totalsUnit?: TotalsUnit;
  /** The date to print, in ISO 8601; today by default. A reprint passes the date of its plan. */
  date?: string;
  /** By default the commonest sheet of `paper`. */
  labelSheet?: LabelSheetName;
  labelMode?: LabelMode;
  /** How many labels are already gone from the first sheet. */
  skipLabels?: number;
}

/** A sheet of labels by its Avery number, measured in millimetres. */
export interface LabelSheet {
  paper: Paper;
  columns: number;
  rows: number;
  width: number;
  height: number;
  left: number;
  top: number;
  columnGap: number;
}

export const LABEL_SHEETS: Record<LabelSheetName, LabelSheet> = {
  L7160: { paper: 'A4', columns: 3, rows: 7, width: 63.5, height: 38.1, left: 7.21, top: 15.15, columnGap: 2.54 },
  L7163: { paper: 'A4', columns: 2, rows: 7, width: 99.1, height: 38.1, left: 4.65, top: 15.15, columnGap: 2.5 },
  L7159: { paper: 'A4', columns: 3, rows: 8, width: 63.5, height: 33.9, left: 7.21, top: 12.9, columnGap: 2.54 },
  3475: { paper: 'A4', columns: 3, rows: 8, width: 70, height: 36, left: 0, top: 4.5, columnGap: 0 },
  5160: {
    paper: 'Letter',
    columns: 3,
    rows: 10,
    width: 66.675,
    height: 25.4,
    left: 4.7625,
    top: 12.7,
    columnGap: 3.175,
  },
  5163: {
    paper: 'Letter',
    columns: 2,
    rows: 5,
    width: 101.6,
    height: 50.8,
    left: 3.96875,
    top: 12.7,
    columnGap: 4.7625,
  },
};

export function usualLabelSheet(paper: Paper = 'A4'): LabelSheetName {
  return paper === 'Letter' ? '5160' : 'L7160';
}
