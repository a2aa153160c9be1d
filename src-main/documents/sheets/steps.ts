import { stepFrom, type BladeRow, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { withGap, type Block } from './flow.ts';
import type { RollSteps } from './roll-steps.ts';
import { BODY, CAPTION, GREY, LINE_HEIGHT, MARGIN, STRONG } from './style.ts';
import { drawTickBox } from './symbols.ts';
import { cellRows, paragraph, type Cell } from './text-blocks.ts';
import { times } from '../report/facts.ts';

const LABEL_LEFT = MARGIN + 15;
const TEXT_LEFT = MARGIN + 98;
const BOX = { height: 13, spacing: 3 };
const BLADE: TextStyle = { size: 10, bold: true };
/** A longer row of evenly spaced blades is given by its ends and its spacing. */
const MOST_LISTED_BLADES = 40;
const MOST_LEVEL_BOXES = 50;

/** What the operator does for one pattern, each step with a box to tick. */
export function patternSteps(file: PdfFile, pattern: PatternLayout, rolls: RollSteps): Block[] {
  const { t } = file;
  const prose = (content: string): Block[] => paragraph(file, content, BODY, TEXT_LEFT);
  const boxes = (cells: Cell[]): Block[] => cellRows(file, cells, TEXT_LEFT, BOX.height + 2, BOX.spacing);
  const blades = pattern.blades.flatMap((row) => bladePositions(file, row));
  const trims = trimCuts(file, pattern);
  return [
    ...rolls.before.flatMap(({ label, text }) => step(file, label, prose(text))),
    ...step(file, t('doc.cutAcross'), prose(feed(file, pattern))),
    ...(blades.length ? step(file, t('doc.blades'), boxes(blades.map((blade) => bladeCell(file, blade)))) : []),
    ...(trims ? step(file, t('doc.trimCuts'), prose(trims)) : []),
    ...(pattern.repeat > 1 ? step(file, t('doc.levelsCut'), boxes(levelCells(file, pattern.repeat))) : []),
    ...rolls.after.flatMap(({ label, text }) => step(file, label, prose(text))),
  ];
}

function step({ pdf, text }: PdfFile, label: string, [first, ...rest]: Block[]): Block[] {
  const draw = (top: number): void => {
    drawTickBox(pdf, { x: MARGIN, y: top + 1.75, width: 9, height: 9 });
    text.write(label, LABEL_LEFT, top + LINE_HEIGHT / 2, text.shrink(label, TEXT_LEFT - LABEL_LEFT - 5, STRONG, 5));
    first.draw(top);
  };
  return withGap(3, [{ ...first, draw }, ...rest]);
}

function feed({ job, t, format }: PdfFile, { length, pitch, repeat }: PatternLayout): string {
  const cut = t('doc.feedAndCut', { length: format.sizeWithUnit(length), times: times(t, repeat) });
  return job.kerf > 0 ? `${cut} ${t('doc.withKerf', { length: format.sizeWithUnit(pitch) })}` : cut;
}

function bladePositions({ t, format }: PdfFile, { first, last, pitch, count }: BladeRow): string[] {
  if (count > MOST_LISTED_BLADES)
    return [
      t('doc.bladeRow', { first: format.size(first), last: format.size(last), pitch: format.size(pitch), count }),
    ];
  return Array.from({ length: count }, (_, index) => format.size(stepFrom(first, pitch, index)));
}

function bladeCell({ pdf, text }: PdfFile, position: string): Cell {
  const width = text.width(position, BLADE) + 10;
  return {
    width,
    draw(left, top) {
      pdf.roundedRect(left, top, width, BOX.height, 3).fill(GREY.band);
      text.write(position, left + width / 2, top + BOX.height / 2, BLADE, 'centre');
    },
  };
}

function trimCuts({ t, format, names }: PdfFile, { groups }: PatternLayout): string {
  return groups
    .filter((group) => group.trimmed)
    .map(({ lineIndex, along, count }) =>
      t('doc.trimTo', { piece: names[lineIndex].mark, length: format.sizeWithUnit(along), count }),
    )
    .join('; ');
}

/** A box for each level, or for each round number of levels. It holds the count reached. */
function levelCells({ pdf, text, format }: PdfFile, repeat: number): Cell[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(repeat / MOST_LEVEL_BOXES)));
  const perBox = power * ([1, 5].find((factor) => repeat <= MOST_LEVEL_BOXES * power * factor) ?? 10);
  const width = Math.max(BOX.height, text.width(format.count(repeat), CAPTION) + 5);
  return Array.from({ length: Math.ceil(repeat / perBox) }, (_, index) => ({
    width,
    draw(left, top) {
      const reached = Math.min(repeat, (index + 1) * perBox);
      drawTickBox(pdf, { x: left, y: top, width, height: BOX.height - 1 });
      text.write(format.count(reached), left + width / 2, top + (BOX.height - 1) / 2, CAPTION, 'centre');
    },
  }));
}
