import type { MaterialFigures, MonthlyUse } from '../../../../src-shared/api/index.ts';
import { locale } from '../../../language/translate.ts';

export type Use = Pick<MonthlyUse, 'jobs' | 'metres' | 'usedSquareMetres' | 'wasteSquareMetres'>;
export type MonthTotal = Use & { month: string };

/** Roll ends that are too short to keep are used, and are waste. */
export function withScrap<Figures extends MaterialFigures>(use: Figures): Figures {
  const { usedSquareMetres, wasteSquareMetres, scrapSquareMetres: scrap } = use;
  return { ...use, usedSquareMetres: usedSquareMetres + scrap, wasteSquareMetres: wasteSquareMetres + scrap };
}

/** Of all a job's materials. */
export function jobTotal(used: readonly MaterialFigures[]): Use {
  return addUp(used.map((use) => ({ ...withScrap(use), jobs: 0 })));
}

export function addUp(uses: readonly Use[]): Use {
  const sum = (field: keyof Use): number => uses.reduce((total, use) => total + use[field], 0);
  return {
    jobs: sum('jobs'),
    metres: sum('metres'),
    usedSquareMetres: sum('usedSquareMetres'),
    wasteSquareMetres: sum('wasteSquareMetres'),
  };
}

export function wastePercent({ usedSquareMetres, wasteSquareMetres }: Use): number {
  return usedSquareMetres && (100 * wasteSquareMetres) / usedSquareMetres;
}

/** Oldest first, with the months in which nothing was cut. */
export function monthTotals(uses: readonly MonthlyUse[], months: number): MonthTotal[] {
  const today = new Date();
  return Array.from({ length: months }, (_, index) => {
    const start = new Date(today.getFullYear(), today.getMonth() - (months - 1 - index));
    const month = `${start.getFullYear()}-${String(start.getMonth() + 1).padStart(2, '0')}`;
    return { month, ...addUp(uses.filter((use) => use.month === month)) };
  });
}

export function monthName(month: string, parts: Intl.DateTimeFormatOptions): string {
  return new Date(`${month}-15T12:00`).toLocaleDateString(locale.value, parts);
}
