import { plainText } from './number.ts';

type Sides = readonly [short: number, long: number];

/** Size 0 of each ISO series, in mm. Each next size is half the one before, rounded down. */
const ISO_SERIES: Record<string, Sides> = {
  a: [841, 1189],
  b: [1000, 1414],
  c: [917, 1297],
  ra: [860, 1220],
  sra: [900, 1280],
};

const IN_INCHES: Record<string, Sides> = {
  letter: [8.5, 11],
  legal: [8.5, 14],
  tabloid: [11, 17],
  'ansi a': [8.5, 11],
  'ansi b': [11, 17],
  'ansi c': [17, 22],
  'ansi d': [22, 34],
  'ansi e': [34, 44],
  'arch a': [9, 12],
  'arch b': [12, 18],
  'arch c': [18, 24],
  'arch d': [24, 36],
  'arch e': [36, 48],
  'arch e1': [30, 42],
};

const LONGEST_NAME = 30;
const NAME =
  /^(?:din|iso|us)?[ -]?(?:(a|b|c|s?ra)[ -]?(\d|10)|(letter|legal|tabloid|(?:ansi|arch) [a-e]1?))(?:[ ,(-]+(?:(landscape|paisagem|horizontal|apaisado|paysage|quer(?:format)?|orizzontale|liggend)|portrait|retrato|vertical|hoch(?:format)?|verticale|staand)\)?)?$/;

function isoSides(series: string, size: number): Sides {
  if (size === 0) return ISO_SERIES[series];
  const [short, long] = isoSides(series, size - 1);
  return [Math.floor(long / 2), short];
}

/** The width and length of `A1`, `DIN A3 quer` or `Arch D`, each with its unit. Upright unless it says otherwise. */
export function paperSize(cell: string): [width: string, length: string] | undefined {
  const [, series, size, name, landscape] = (cell.length <= LONGEST_NAME && NAME.exec(plainText(cell))) || [];
  const sides = series ? isoSides(series, Number(size)) : name && IN_INCHES[name];
  if (!sides) return undefined;
  const [short, long] = sides.map((side) => `${side} ${series ? 'mm' : 'in'}`);
  return landscape ? [long, short] : [short, long];
}
