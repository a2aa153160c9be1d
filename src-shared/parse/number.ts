export type DecimalMark = '.' | ',';

/** A number exactly as it was written. */
export interface Ratio {
  top: bigint;
  bottom: bigint;
}

const VULGAR_FRACTION = /[¼-¾⅐-⅞]/g;
const RAISED_FRACTION = /[⁰¹²³⁴-⁹]+[/⁄]/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g;

/** Brings the many ways to type digits, fractions, quotes and spaces to their plain forms, in lower case. */
export function plainText(text: string): string {
  if (/^[!#-&(-~]*(?: [!#-&(-~]+)*$/.test(text) && text[0] !== ' ') return text.toLowerCase();
  return text
    .replace(VULGAR_FRACTION, ' $&')
    .replace(RAISED_FRACTION, ' $&')
    .replace(/[”“″]|´´|’’|′′|''/g, '"')
    .replace(/[’‘′´]/g, "'")
    .normalize('NFKC')
    .replace(INVISIBLE, '')
    .replace(/[⁄∕]/g, '/')
    .replace(/[‐-―−]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** `1,250` and `1.250` have two readings. Returns the mark that has them. */
export function doubtfulMark(digits: string): DecimalMark | undefined {
  return /^[1-9]\d{0,2}([.,])\d{3}$/.exec(digits)?.[1] as DecimalMark | undefined;
}

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === '.' ? ',' : '.';
}

/** The decimal mark that these digits prove their writer to use, as `66,7` and `1.000.000` do. */
export function provenMark(digits: string): DecimalMark | undefined {
  const marks = digits.match(/[.,]/g) as DecimalMark[] | null;
  if (!marks || doubtfulMark(digits)) return undefined;
  const last = marks[marks.length - 1];
  return marks.length > 1 && marks[0] === last ? otherMark(last) : last;
}

const GROUPED = /^[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d{2})+,\d{3}$/;

function parseDecimal(text: string, decimal: DecimalMark): Ratio | undefined {
  const [, digits, exponent] = /^([\d., ']+)(?:e([+-]?\d{1,2}))?$/.exec(text) ?? [];
  if (!digits) return undefined;
  const [whole, decimals = '', ...rest] = digits.split(provenMark(digits) ?? decimal);
  if (rest.length || !/^\d*$/.test(decimals) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return undefined;
  if (!whole && !decimals) return undefined;
  const power = Number(exponent ?? 0) - decimals.length;
  const top = BigInt(whole.replace(/\D/g, '') + decimals);
  return power < 0 ? { top, bottom: 10n ** BigInt(-power) } : { top: top * 10n ** BigInt(power), bottom: 1n };
}

function parseFraction(text: string): Ratio | undefined {
  const match = /^(?:(\d+)(?: ?[-+] ?| ))?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!match) return undefined;
  const [whole, top, bottom] = match.slice(1).map((digits) => BigInt(digits ?? 0));
  // `177/8` is a slip for `17 7/8`, and `500/300` is two sizes: neither may pass for a fraction.
  return top < bottom ? { top: whole * bottom + top, bottom } : undefined;
}

/** Reads unsigned plain text. `decimal` settles only the digits that have two readings. */
export function parseRatio(text: string, decimal: DecimalMark): Ratio | undefined {
  return text.includes('/') ? parseFraction(text) : parseDecimal(text, decimal);
}
