import { LOCALES } from '../locales/tags.generated.ts';
import { MILLIONTHS, toExact } from '../model/exact.ts';
import type { Job, Unit } from '../model/job.ts';
import { quotient, TENTHS_OF_MM } from '../model/measure.ts';

export { LOCALES };
export type Locale = (typeof LOCALES)[number];

function localesLike(tag: string): Locale[] {
  const language = (name: string): string => name.toLowerCase().split(/[-_]/)[0];
  return LOCALES.filter((locale) => language(locale) === language(tag));
}

/** The language for a computer that is set to `tag`, in the form that writes decimals as its country does. */
export function nearestLocale(tag: string): Locale {
  const like = localesLike(tag);
  const languageAndCountry = /^[a-z]{2,3}(-([a-z]{2}|\d{3})\b)?/i.exec(tag.replace('_', '-'))?.[0] ?? 'en';
  return (
    like.find((locale) => locale === languageAndCountry) ??
    like.find((locale) => decimalMarkOf(locale) === decimalMarkOf(languageAndCountry)) ??
    like[0] ??
    'en'
  );
}

export function decimalMarkOf(tag: string): '.' | ',' {
  return numberFormat(tag, {}).format(0.5).includes(',') ? ',' : '.';
}

/** Whether some who speak the language write decimals with a comma and others with a point, as in Spanish. */
export function hasBothDecimalMarks(locale: Locale): boolean {
  return localesLike(locale).some((other) => decimalMarkOf(other) !== decimalMarkOf(locale));
}

/** The units of long lengths of roll. */
export const TOTALS_UNITS = ['m', 'yd'] as const;
export type TotalsUnit = (typeof TOTALS_UNITS)[number];

/** An upper limit is rounded up and a remainder down, so that the words around it stay true. */
export type Rounding = 'nearest' | 'up' | 'down';

/** Sizes and lengths are given in the job's unit. */
export interface Formatter {
  /** The unit that sizes are shown in. */
  unit: Unit;
  totalsUnit: TotalsUnit;
  /** `250.5`, `17 7/8`: exact in the job's own unit, and never with a thousands separator, which reads as a decimal. */
  size(size: number): string;
  /** `250.5 mm` */
  sizeWithUnit(size: number): string;
  /** `500 × 300` */
  sizePair(across: number, along: number): string;
  /** `12.346 m`, `13.5 yd` */
  rollLength(length: number, rounding?: Rounding): string;
  /** The length in which a roll is sold: `1/8 yd`, `100 mm`. */
  step(length: number): string;
  /** `3.36 m²`, or square yards where totals are in yards. */
  area(squareMetres: number, rounding?: Rounding): string;
  /** `1235 m²`: short enough for a chart. */
  roughArea(squareMetres: number): string;
  /** `416.9 kg`, rounded up, so that it is enough to order. */
  weight(kilograms: number): string;
  count(count: number): string;
  /** `93.4%`. Neither 0% nor 100% is shown for a share that is only near it. */
  percent(percent: number, rounding?: Rounding): string;
  money(amount: number, currency?: string, rounding?: Rounding): string;
  /** Like `money`, but with all the decimals of a price for one metre. */
  price(amount: number, currency?: string): string;
  date(date: Date): string;
}

const ROUNDING_MODES = { nearest: 'halfExpand', up: 'ceil', down: 'floor' } as const;
/** A converted size is shown to 0.001 mm or 0.001 in. */
const CONVERTED_DECIMALS: Record<Unit, number> = { mm: 3, cm: 4, m: 6, in: 3 };
const SQUARE_METRES_PER_YARD = 0.83612736;
const SIXTY_FOURTH = MILLIONTHS / 64;

/** `size` in another unit, to the precision of a number. For showing only: a job keeps its own unit. */
export function inUnit(size: number, from: Unit, to: Unit | TotalsUnit): number {
  return quotient(BigInt(toExact(size)) * TENTHS_OF_MM[from], BigInt(MILLIONTHS) * TENTHS_OF_MM[to]);
}

/** A size as a number in the unit that the job is shown in. Converted, it is right to 0.001 mm or better. */
export function shownSize(size: number, { unit, displayUnit = unit }: Pick<Job, 'unit' | 'displayUnit'>): number {
  return displayUnit === unit ? size : Number(inUnit(size, unit, displayUnit).toFixed(6));
}

export function createFormatter(
  job: Pick<Job, 'unit' | 'displayUnit'>,
  locale: Locale = 'en',
  totalsUnit: TotalsUnit = (job.displayUnit ?? job.unit) === 'in' ? 'yd' : 'm',
): Formatter {
  const unit = job.displayUnit ?? job.unit;
  const total = (value: number, decimals: number, rounding: Rounding = 'nearest'): string =>
    numberFormat(locale, { maximumFractionDigits: decimals, roundingMode: ROUNDING_MODES[rounding] }).format(value);
  const sizeFormat = numberFormat(locale, {
    maximumFractionDigits: unit === job.unit ? 6 : CONVERTED_DECIMALS[unit],
    useGrouping: false,
  });
  const size = (value: number): string => {
    const shown = unit === job.unit ? value : inUnit(value, job.unit, unit);
    return (unit === 'in' && inchFraction(shown)) || sizeFormat.format(shown);
  };
  const area = (squareMetres: number, decimals: number, rounding?: Rounding): string => {
    const shown = totalsUnit === 'm' ? squareMetres : squareMetres / SQUARE_METRES_PER_YARD;
    return `${total(shown, shown < 1 ? decimals + 2 : decimals, rounding)} ${totalsUnit}²`;
  };

  return {
    unit,
    totalsUnit,
    size,
    sizeWithUnit: (value) => `${size(value)} ${unit}`,
    sizePair: (across, along) => `${size(across)} × ${size(along)}`,
    rollLength: (length, rounding) => `${total(inUnit(length, job.unit, totalsUnit), 3, rounding)} ${totalsUnit}`,
    step(length) {
      const yards = unit === 'in' && inchFraction(inUnit(length, job.unit, 'yd'));
      return yards ? `${yards} yd` : `${size(length)} ${unit}`;
    },
    area: (squareMetres, rounding) => area(squareMetres, 2, rounding),
    roughArea: (squareMetres) => area(squareMetres, 0),
    weight: (kilograms) => `${total(kilograms, kilograms < 10 ? 2 : 1, 'up')} kg`,
    count: (count) => total(count, 0),
    percent(percent, rounding) {
      const margin = Math.min(Math.abs(percent), Math.abs(100 - percent));
      const decimals = margin === 0 || margin >= 0.1 ? 1 : Math.min(6, Math.ceil(-Math.log10(margin)));
      return `${total(percent, decimals, rounding)}%`;
    },
    money: (amount, currency, rounding = 'nearest') =>
      money(locale, amount, currency, { roundingMode: ROUNDING_MODES[rounding] }),
    price: (amount, currency) => money(locale, amount, currency, { maximumFractionDigits: 6 }),
    date(date) {
      const short = date.toLocaleDateString(locale, { dateStyle: 'short' });
      // 3/9/26 can be read in several orders, so a language that writes it so gets the month's name.
      return /\d{4}/.test(short) ? short : date.toLocaleDateString(locale, { dateStyle: 'medium' });
    },
  };
}

function money(locale: Locale, amount: number, currency?: string, digits?: Intl.NumberFormatOptions): string {
  if (currency && /^[A-Z]{3}$/.test(currency))
    return numberFormat(locale, { style: 'currency', currency, useGrouping: true, ...digits }).format(amount);
  const cents = { minimumFractionDigits: 2, maximumFractionDigits: 2, useGrouping: true };
  const plain = numberFormat(locale, { ...cents, ...digits }).format(amount);
  return currency ? `${currency} ${plain}` : plain;
}

/** Whole inches and a fraction in lowest terms, for a positive size that is a whole number of 64ths. */
function inchFraction(inches: number): string | undefined {
  const exact = toExact(inches);
  if (exact <= 0 || exact % SIXTY_FOURTH !== 0) return undefined;
  const whole = Math.floor(exact / MILLIONTHS);
  let [numerator, denominator] = [(exact % MILLIONTHS) / SIXTY_FOURTH, 64];
  if (numerator === 0) return String(whole);
  while (numerator % 2 === 0) [numerator, denominator] = [numerator / 2, denominator / 2];
  return `${whole === 0 ? '' : `${whole} `}${numerator}/${denominator}`;
}

// Making a number format takes far longer than using one.
const numberFormats = new Map<string, Intl.NumberFormat>();

export function numberFormat(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  let format = numberFormats.get(key);
  if (!format) numberFormats.set(key, (format = new Intl.NumberFormat(locale, { useGrouping: 'min2', ...options })));
  return format;
}
