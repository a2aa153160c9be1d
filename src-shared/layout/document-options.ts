import type { Locale, TotalsUnit } from '../text/format.ts';

/** `sheets` and `labels` are PDF files; the others are named by their format. */
export const DOCUMENT_KINDS = ['sheets', 'labels', 'csv', 'xlsx', 'svg', 'dxf'] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

/** Each drawing beside its steps, a row a pattern with no drawing, or a big drawing above its steps. */
export const SHEET_LAYOUTS = ['default', 'list', 'large'] as const;
export type SheetLayout = (typeof SHEET_LAYOUTS)[number];

export const LABEL_SHEET_NAMES = ['L7160', 'L7163', 'L7159', '3475', '5160', '5163'] as const;
export type LabelSheetName = (typeof LABEL_SHEET_NAMES)[number];

/** `auto` gives a label to each piece, or to each stack once the plan has many pieces. */
export const LABEL_MODES = ['auto', 'piece', 'stack', 'pack'] as const;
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
  layout?: SheetLayout;
  /** The cut sheets show prices and costs. By default they are the floor's copy, which does not. */
  prices?: boolean;
  /** By default the commonest sheet of `paper`. */
  labelSheet?: LabelSheetName;
  labelMode?: LabelMode;
  /** How many pieces of one line make a ream or a pallet, for labels by pack. */
  packSize?: number;
  /** By the id of a cut line: how many of its pieces, the last ones, have a label already and get none. */
  labelled?: Record<string, number>;
  /** How many labels are already gone from the first sheet. */
  skipLabels?: number;
}
