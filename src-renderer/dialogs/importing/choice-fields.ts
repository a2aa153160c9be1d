// The choices that the import dialog offers above its preview. Each shows only where it has a say.
import { UNITS } from '../../../src-shared/model/job.ts';
import {
  ROW_CHOICES,
  type ReadChoices,
  type RowChoice,
  type TableReading,
} from '../../../src-shared/parse/order-reading.ts';
import { t, type MessageKey } from '../../language/translate.ts';

const ENCODINGS = ['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'GB18030', 'Big5', 'Shift_JIS'];
const HEADER_LINES = 30;
const ANOTHER_TABLE = { headerLine: undefined, columns: undefined, decimal: undefined };

type Value = string | number;

export interface ChoiceField {
  choice: keyof ReadChoices;
  label: string;
  options: { value: Value; label: string }[];
  value: Value;
  /** It has no proposal, and must be chosen. */
  isOpen?: boolean;
  /** What a new value does to the other choices. */
  alsoChanges?: ReadChoices;
}

function field<Option extends Value>(
  choice: keyof ReadChoices,
  label: MessageKey,
  values: readonly Option[],
  labelOf: (value: Option) => string,
  value: Value,
): ChoiceField {
  return { choice, label: t(label), options: values.map((each) => ({ value: each, label: labelOf(each) })), value };
}

type Choices = Omit<ReadChoices, 'columns'>;

/** How the rows are taken, for an order and for a list of stock alike. */
export function rowFields(choices: Choices): ChoiceField[] {
  return (Object.keys(ROW_CHOICES) as RowChoice[]).flatMap((choice): ChoiceField[] => {
    const labelOf = (value: string): string => t(`importing.${choice}-${value}` as MessageKey);
    const alsoChanges = choice === 'sheets' ? { ...ANOTHER_TABLE, sheet: undefined } : {};
    return choices[choice]
      ? [{ ...field(choice, `importing.${choice}`, ROW_CHOICES[choice], labelOf, choices[choice]), alsoChanges }]
      : [];
  });
}

/** How the cells are read, likewise. */
export function cellFields(
  reading: Pick<TableReading, 'questions' | 'fileUnit'>,
  choices: Choices,
  likelyEncoding?: string,
): ChoiceField[] {
  const isAsked = (choice: keyof ReadChoices): boolean =>
    reading.questions.some(({ params }) => params?.choice === choice);
  const fields: ChoiceField[] = [];
  if (!reading.fileUnit)
    fields.push({
      ...field('unit', 'order.unit', UNITS, (unit) => t(`unit.${unit}`), choices.unit ?? 'mm'),
      isOpen: isAsked('unit') && !choices.unit,
    });
  const markName = (mark: string): string => t(mark === '.' ? 'importing.point' : 'importing.comma');
  fields.push({
    ...field('decimal', 'importing.decimal', ['.', ','], markName, choices.decimal ?? '.'),
    isOpen: isAsked('decimal'),
  });
  if (likelyEncoding) {
    const encodings = [...new Set([likelyEncoding, ...ENCODINGS])];
    fields.push({
      ...field('encoding', 'importing.encoding', encodings, String, choices.encoding ?? ''),
      isOpen: isAsked('encoding'),
    });
  }
  return fields;
}

/** `choices` are the reading's own, under those that the operator has made since. */
export function choiceFields(
  reading: TableReading,
  choices: TableReading['choices'],
  likelyEncoding?: string,
): ChoiceField[] {
  const fields = rowFields(choices);
  const { sheets } = reading.preview;
  if (sheets.length > 1 && (choices.sheets ?? 'one') === 'one')
    fields.push({
      ...field('sheet', 'importing.sheet', sheets, String, choices.sheet ?? ''),
      alsoChanges: { ...ANOTHER_TABLE, sheets: choices.sheets },
    });
  const lines = [...Array(Math.max(HEADER_LINES, choices.headerLine) + 1).keys()];
  const lineName = (line: number): string => (line === 0 ? t('importing.noHeader') : t('importing.onLine', { line }));
  fields.push({
    ...field('headerLine', 'importing.header', lines, lineName, choices.headerLine),
    alsoChanges: { columns: undefined },
  });
  return [...fields, ...cellFields(reading, choices, likelyEncoding)];
}
