import { MILLIONTHS } from '../model/exact.ts';
import type { Unit } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { doubtfulMark, parseRatio, plainText, type DecimalMark, type Ratio } from './number.ts';
import { refuse, type Refusal, type Result } from '../model/problem.ts';
import { isExactIn, stepsPerUnit, toMeasure, type Measure } from '../model/units.ts';

export interface NumberOptions {
  /** Settles `1,250` and `1.250`. Without it a point is a decimal point, and `1,250` is refused as ambiguous. */
  decimal?: DecimalMark;
}

export interface SizeOptions extends NumberOptions {
  allowZero?: boolean;
  maxMetres?: number;
}

/** A unit that a size may be typed in: one of the job's units, or a multiple of one. */
export type TypedUnit = Unit | 'ft' | 'yd';

const UNIT_WORDS: [TypedUnit, RegExp][] = [
  ['mm', /^(mm|mill?[ií]m[eè]t(er|re|ro|ri)[sn]?)$/],
  ['cm', /^(cms?|[cz]ent[ií]m[eè]t(er|re|ro|ri)[sn]?)$/],
  ['m', /^(m|mts?|mtrs?|m[eè]t(er|re|ro|ri)[sn]?)$/],
  ['in', /^("|ins?|inch(es)?|pol|polegadas?|pulg|pulgadas?|zoll|po|pouces?|pollic[ei]|duim)$/],
  ['ft', /^('|ft|foot|feet|p[eé]s|pies|pi|pieds?|piedi|voet|fu(ss|ß))$/],
  ['yd', /^(yds?|yards?)$/],
];

/** No size needs more, and the cap keeps the patterns below quick on any input. */
const LONGEST_CELL = 60;
const COUNT_WORD =
  /^x ?| ?(x|pcs?|pces?|pieces?|ea|each|off|un|und|unid|units?|unidades?|uds?|pçs?|peças?|pzas?|piezas?|pièces?|pz|pezz[io]|st|stk|stck|stück|stuks?)\.?$/;
const ROUGHLY = /^(?:[~≈∼]|ca\.?|c\.|circa|about|approx\.?|aprox\.?|env\.?|ong\.?) ?(?=\d)/;
const FEET_AND_INCHES = /^(\d+) ?(?:'|ft\.?|foot|feet) ?[-,]? ?(\d[\d.,/ -]*?) ?("|ins?\.?|inch(?:es)?)?$/;
/** Without their mark, inches are fewer than 12: `1'250` has a thousands mark. */
const BARE_INCHES = /^(0?\d|1[01])(\D|$)|^\d+ ?\//;
const FULL_WIDTH =
  /^(w\.? ?o\.? ?f\.?|width of (the )?fabric|(full|fabric|roll) width|largura (total|do tecido)|ancho (total|completo|de (la )?tela)|(pleine |toute la )?laize|pleine largeur|(volle |ganze |stoff|waren)breite|tutta (l')?altezza|(volle |stof)breedte)$/;
/** A spreadsheet's sums leave a count this far from whole. */
const COUNT_NOISE = 1e-14;

export function unitNamed(word: string): TypedUnit | undefined {
  const bare = word.replace(/\.$/, '');
  return UNIT_WORDS.find(([, words]) => words.test(bare))?.[0];
}

function stepsPer(unit: TypedUnit): number {
  if (unit === 'ft') return 12 * stepsPerUnit('in');
  return unit === 'yd' ? 36 * stepsPerUnit('in') : stepsPerUnit(unit);
}

/** Takes plain text apart: `~ 3' 6"` is 3 feet, and 6 in the unit `in`. */
export function splitUnit(plain: string): { feet?: number; digits: string; unit?: TypedUnit } {
  const text = plain.replace(ROUGHLY, '');
  const [, feet, inches, mark] = (text.length <= LONGEST_CELL && FEET_AND_INCHES.exec(text)) || [];
  if (feet && (mark || BARE_INCHES.test(inches))) return { feet: Number(feet), digits: inches, unit: 'in' };
  const word = /(?:["']|[a-zíèéß]+\.?)$/.exec(text)?.[0];
  const unit = word === undefined ? undefined : unitNamed(word);
  return word && unit ? { digits: text.slice(0, -word.length).trim(), unit } : { digits: text };
}

/** The job's unit that a typed one goes with: feet and yards with inches. */
export function jobUnitOf(unit: TypedUnit): Unit {
  return unit === 'ft' || unit === 'yd' ? 'in' : unit;
}

/** Users' text as it is quoted in a message. */
export function excerpt(value: unknown): string {
  const text = typeof value === 'object' ? (Array.isArray(value) ? '[…]' : '{…}') : String(value).trim();
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

/** `WOF`, and other ways to say the whole usable width of the roll. */
export function saysFullWidth(value: unknown): boolean {
  return typeof value === 'string' && value.length <= LONGEST_CELL && FULL_WIDTH.test(plainText(value).trim());
}

/** Splits `96+16` into a finished size and its allowance. `17+7/8` is one size. A unit at the end counts for both. */
export function splitAllowance(text: string): [size: string, allowance: string] | undefined {
  const [, size, added] = (text.length <= LONGEST_CELL && /^([^+]*\d[^+]*?) ?\+ ?([^+]+)$/.exec(plainText(text))) || [];
  if (!size || /\de$/.test(size) || (/^\d+$/.test(size) && /^\d+ ?\//.test(added))) return undefined;
  const [first, second] = [splitUnit(size).unit, splitUnit(added).unit];
  return [!first && second ? `${size} ${second}` : size, first && !second ? `${added} ${jobUnitOf(first)}` : added];
}

export function refuseAmbiguous(digits: string): Refusal {
  const decimals = Number(digits.replace(',', '.'));
  return refuse('ambiguousNumber', { text: digits, thousands: Number(digits.replace(/\D/, '')), decimals });
}

function parseSigned(digits: string, typed: string, { decimal }: NumberOptions): Result<Ratio> {
  const unsigned = digits.replace(/^[+-] ?/, '');
  const ratio = parseRatio(unsigned, decimal ?? '.');
  if (!ratio) return refuse('notANumber', { text: excerpt(typed) });
  if (digits.startsWith('-')) return { ok: true, value: { ...ratio, top: -ratio.top } };
  return !decimal && doubtfulMark(unsigned) === ',' ? refuseAmbiguous(unsigned) : { ok: true, value: ratio };
}

/** A measure, or NaN for a size that is finer than can be held. */
function measureNumber(size: number, unit: TypedUnit): Measure {
  const millionths = Math.round(size * MILLIONTHS);
  // Binary noise, as in 0.1 + 0.2, is not precision.
  const isNoise = Math.abs(size * MILLIONTHS - millionths) <= Math.abs(millionths) * 1e-14;
  return isNoise ? millionths * (stepsPer(unit) / MILLIONTHS) : NaN;
}

function measureText(typed: string, unit: TypedUnit, options: NumberOptions): Result<Measure> {
  if (typed.length > LONGEST_CELL) return refuse('notANumber', { text: excerpt(typed) });
  const size = splitUnit(plainText(typed));
  const ratio = parseSigned(size.digits, typed, options);
  if (!ratio.ok) return ratio;
  const { top, bottom } = ratio.value;
  const steps = top * BigInt(stepsPer(size.unit ?? unit));
  const measure =
    steps % bottom === 0n ? Number(steps / bottom) : measureNumber(Number(top) / Number(bottom), size.unit ?? unit);
  return { ok: true, value: measure + (size.feet ?? 0) * stepsPer('ft') };
}

/** Reads a size as people type it (`66,7`, `17 7/8`, `1.2 m`) or as a number. A bare number is in `unit`. */
export function parseSize(value: unknown, unit: TypedUnit, options: SizeOptions = {}): Result<Measure> {
  if (isBlank(value)) return refuse('missing');
  let measure: Measure;
  if (typeof value === 'number' && Number.isFinite(value)) measure = measureNumber(value, unit);
  else if (typeof value === 'string') {
    const measured = measureText(value.trim(), unit, options);
    if (!measured.ok) return measured;
    measure = measured.value;
  } else return refuse('notANumber', { text: excerpt(value) });

  const { allowZero = false, maxMetres = LIMITS.sizeMetres } = options;
  if (measure < 0 || (measure === 0 && !allowZero))
    return refuse(allowZero ? 'negative' : 'notPositive', { text: excerpt(value) });
  if (measure > toMeasure(maxMetres, 'm')) return refuse('sizeTooLarge', { text: excerpt(value), limit: maxMetres });
  if (!isExactIn(measure, 'mm') && !isExactIn(measure, 'in')) return refuse('tooPrecise', { text: excerpt(value) });
  return { ok: true, value: measure + 0 };
}

/** Splits `1000*600` or `12 x 61 cm` into width and length, each as typed. A unit at the end counts for both. */
export function splitSizePair(text: string): [width: string, length: string] | undefined {
  if (text.length > 2 * LONGEST_CELL) return undefined;
  const sides = text.split(/[x×✕✖*]|\b(?:by|por|par)\b/i).map((side) => side.trim());
  if (sides.length !== 2 || !sides.every((side) => /\d/.test(plainText(side)) || saysFullWidth(side))) return undefined;
  const [first, second] = sides.map((side) => splitUnit(plainText(side)));
  // In `12 x 13' 6"` the first side is in feet.
  const shared = first.unit || saysFullWidth(sides[0]) ? undefined : second.feet === undefined ? second.unit : 'ft';
  return [shared ? `${sides[0]} ${shared}` : sides[0], sides[1]];
}

/** Reads a whole number of at least `least`, such as `12`, `1 000` or `3 pcs`. */
export function parseCount(value: unknown, least: number, options: NumberOptions = {}): Result<number> {
  if (isBlank(value)) return refuse('missing');
  let count = value;
  if (typeof value === 'string' && value.trim().length <= LONGEST_CELL) {
    const digits = plainText(value).replace(COUNT_WORD, '');
    // With no mark stated, `1,250` pieces can only be 1250, while `2,000` may be 2.
    const decimal = options.decimal ?? (digits.endsWith(',000') ? undefined : '.');
    const ratio = parseSigned(digits, value, { decimal });
    if (!ratio.ok) return ratio;
    const { top, bottom } = ratio.value;
    count = top % bottom === 0n ? Number(top / bottom) : Number(top) / Number(bottom);
  }
  if (typeof count === 'number' && Math.abs(count - Math.round(count)) <= COUNT_NOISE * count)
    count = Math.round(count);
  const text = excerpt(value);
  if (typeof count !== 'number' || !Number.isFinite(count)) return refuse('notANumber', { text });
  if (!Number.isInteger(count)) return refuse('notWhole', { text });
  if (count < least) return refuse(least > 0 ? 'notPositive' : 'negative', { text });
  if (count > LIMITS.pieces) return refuse('countTooLarge', { text, limit: LIMITS.pieces });
  return { ok: true, value: count };
}

const YES = /^(y|yes|true|t|1|x|ok|on|s|sim|s[ií]|verdadeiro|verdadero|j|ja|wahr|o|oui|vrai|sì|vero|waar|[✓✔☑✅])$/;
const NO = /^(n|no|false|f|0|-|off|n[aã]o|falso|nein|falsch|non|faux|nee|onwaar|[☐✗✘❌])$/;

export function parseYesNo(value: unknown): Result<boolean> {
  const word = typeof value === 'object' ? '' : plainText(excerpt(value)).replace(/[.,]0+$|\ufe0f$/, '');
  if (YES.test(word) || NO.test(word)) return { ok: true, value: YES.test(word) };
  return refuse('notYesOrNo', { text: excerpt(value) });
}
