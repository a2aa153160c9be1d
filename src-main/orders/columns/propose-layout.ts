// Proposes the sizes and the quantity where no header names them plainly.
import { excerpt } from '../../../src-shared/parse/size.ts';
import { isNumeric, type CellKind } from '../cells/cell-kinds.ts';
import type { Heading, Meaning } from '../words/headings.ts';
import type { Topic } from '../words/topics.ts';
import { namesUnit } from './judge-heading.ts';
import { hasBothSizes, type Mapping } from './mapping.ts';
import type { TableColumn } from './table-column.ts';

const COUNTING_HEADER = /^(no|n|nr|num|number|numero|total) (of|off|de|di|req\w*|needed)\b/;
const MAY_COUNT: (Topic | undefined)[] = [undefined, 'include', 'remaining', 'times', 'strips', 'material'];
/** Where nothing better resembles a column, one with such a topic will do, as `Fabric width` does. The best first. */
const WILL_DO: (Topic | undefined)[] = [undefined, 'material', 'harmless', 'done', 'edge', 'rollWidth'];

function unexplained(mapping: Mapping, kinds: CellKind[]): TableColumn[] {
  const isUnknown = ({ meaning, topic, words, resembles }: Heading): boolean =>
    !meaning &&
    !(topic === 'material' && resembles) &&
    (MAY_COUNT.includes(topic) || COUNTING_HEADER.test(words.join(' ')));
  return mapping.open(({ heading, kind }) => isUnknown(heading) && kinds.includes(kind));
}

function resembling(mapping: Mapping, ...meanings: Meaning[]): TableColumn | undefined {
  const columns = mapping.open(({ heading, kind }) => meanings.includes(heading.resembles!) && isNumeric(kind));
  return WILL_DO.map((topic) => columns.find(({ heading }) => heading.topic === topic)).find(Boolean);
}

function proposeSizes(mapping: Mapping): void {
  const [pair] = [
    ...unexplained(mapping, ['pair']),
    ...mapping.open(({ kind, heading }) => kind === 'paper' && heading.resembles === 'size'),
  ];
  if (pair) {
    for (const side of ['width', 'length'] as const) mapping.assign('ignore', mapping.holding(side));
    return mapping.assign('size', pair);
  }
  // A quilter's strips are as long as the fabric is wide, so their width lies along the roll.
  const [strips] = mapping.open(({ heading, kind }) => heading.topic === 'strips' && kind === 'whole');
  const width = mapping.holding('width') ?? resembling(mapping, 'width');
  const isOnlySize =
    !mapping.holding('length') &&
    unexplained(mapping, ['whole', 'size']).every((each) => each === strips || each === width);
  if (width && isOnlySize && (mapping.holding('widths') ?? strips)) {
    mapping.assign('length', width);
    return mapping.assign('widths', mapping.holding('widths') ?? strips);
  }
  // Of three numbers, the first is the quantity if the last cannot be one.
  const numbers = unexplained(mapping, ['whole', 'size']);
  const quantityFirst = numbers.length === 3 && numbers[0].kind === 'whole' && numbers[2].kind === 'size';
  if (quantityFirst && !mapping.holding('quantity')) mapping.assign('quantity', numbers[0]);
  if (!mapping.holding('width')) mapping.assign('width', resembling(mapping, 'width'));
  if (!mapping.holding('length')) mapping.assign('length', resembling(mapping, 'length', 'height'));
  for (const side of ['width', 'length'] as const)
    if (!mapping.holding(side) && !hasBothSizes(mapping.roles))
      mapping.assign(side, unexplained(mapping, ['whole', 'size'])[0]);
}

export function proposeLayout(mapping: Mapping): void {
  const headers = mapping.all.map(({ header }) => header).filter(Boolean);
  const missing = mapping.holding('width') ? 'noLengthHeader' : 'noWidthHeader';
  const filled = mapping.all.filter(({ kind }) => kind !== 'blank');
  proposeSizes(mapping);
  mapping.ask(headers.length ? missing : 'noHeader', filled, { headers: excerpt(headers.join(', ')) });
  if (!mapping.holding('name')) mapping.assign('name', unexplained(mapping, ['text', 'paper'])[0]);
  // The x of `500 x 300` is not a tick.
  const tick = unexplained(mapping, ['yesNo']).find(
    ({ index, header }) => !header && !isNumeric(mapping.all[index + 1]?.kind),
  );
  if (!mapping.holding('rotate')) mapping.assign('rotate', tick);
}

export function proposeQuantity(mapping: Mapping, isAsked: boolean): void {
  const column = resembling(mapping, 'quantity') ?? unexplained(mapping, ['whole']).find((each) => !namesUnit(each));
  if (column && !namesUnit(column))
    mapping.decide(column, { role: 'quantity', doubt: isAsked ? 'maybeQuantity' : undefined });
}
