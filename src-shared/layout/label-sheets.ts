import type { LabelSheetName, Paper } from './document-options.ts';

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
