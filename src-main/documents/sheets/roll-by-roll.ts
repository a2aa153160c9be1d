import type { Load } from '../../../src-shared/layout/loads.ts';
import { describeEnd } from '../../../src-shared/text/rolls.ts';
import type { PdfFile } from '../pdf/pdf-file.ts';
import type { ReportMaterial } from '../report/report.ts';
import { goesRollByRoll, rollTitle, rollToFetch } from '../report/roll-facts.ts';
import { continuedUnder, leadingInto, stacked, withGap, type Block } from './flow.ts';
import { patternRows } from './pattern-rows.ts';
import { patternSections } from './pattern-section.ts';
import { CELL_SPACING, tickCells, trimsApart } from './positions.ts';
import { step, stepText, type Run } from './steps.ts';
import { betweenMargins, drawRule, FIGURE, STRONG } from './style.ts';
import { cellRows, figure, paragraph, prose } from './text-blocks.ts';

/** The work on one material, in its order: for each roll what to load, its patterns, and what is left of it. */
export function rollByRoll(file: PdfFile, material: ReportMaterial): Block[] {
  const { patterns, loads } = material;
  const rows = file.options.layout === 'list' && patternRows(file, patterns);
  const section = patternSections(file, patterns);
  const isNamed = goesRollByRoll(material);
  return loads.flatMap((load, index) => {
    const runs = load.runs.map(({ level, repeat }): Run => ({ pattern: file.patterns[level], repeat }));
    const lastCut = loads[index - 1]?.runs.at(-1)!.level;
    const body = rows
      ? rows(runs)
      : runs.flatMap((run, place) => section(run, place === 0 && run.pattern.index === lastCut));
    const end = atRollEnd(file, load);
    const work = [...body.slice(0, -1), { ...body.at(-1)!, withNext: end.length > 0 }, ...end];
    const title = `${rollTitle(file, load)} · ${rollToFetch(file, load)}`;
    const continued = stacked(paragraph(file, file.t('doc.continued', { title }), STRONG));
    return withGap(14, [
      ...leadingInto(atRollStart(file, load, isNamed)),
      ...(isNamed ? continuedUnder(continued, work) : work),
    ]);
  });
}

function atRollStart(file: PdfFile, load: Load, isNamed: boolean): Block[] {
  const { t, format, options } = file;
  const { roll } = load.source;
  const span = betweenMargins(file);
  const text = stepText(span);
  const ticked = (label: string, content: string): Block[] => step(file, span, label, prose(file, content, text));
  const size = (value: number): string => `${figure(format.size(value))} ${format.unit}`;
  const fetch = `${rollTitle(file, load)} · ${t('doc.fetchRoll', { roll: rollToFetch(file, load) })}`;
  const heading: Block[] = [
    { height: 4, draw: (top) => drawRule(file, span, top + 1, 2, 'black') },
    ...paragraph(file, load.repeat > 1 ? `${fetch} ${t('doc.onEachRoll')}` : fetch, FIGURE),
    ...step(
      file,
      span,
      t('doc.rollsCut'),
      load.repeat > 1 ? cellRows(tickCells(file, load.repeat), text, CELL_SPACING) : [],
    ),
  ];
  return [
    ...(isNamed ? heading : []),
    ...(roll.leadTrim > 0 ? ticked(t('doc.leadTrim'), t('doc.cutLeadTrim', { length: size(roll.leadTrim) })) : []),
    ...(options.layout === 'list' && trimsApart(file, { roll })
      ? ticked(t('doc.edgeTrimAt'), size(roll.edgeTrim))
      : []),
  ];
}

function atRollEnd(file: PdfFile, load: Load): Block[] {
  if (load.left === undefined) return [];
  const span = betweenMargins(file);
  return withGap(4, step(file, span, file.t('doc.rollEnd'), prose(file, describeEnd(load, file), stepText(span))));
}
