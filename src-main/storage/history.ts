import type { CheckedInput, HistoryPage, HistoryRow, MonthlyUse } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { mainRoll, materialsOf } from '../../src-shared/model/materials.ts';
import type { Database } from './database.ts';
import { finishedAt, planBeingCut } from './job-progress.ts';
import { requireJob } from './jobs.ts';
import { jobsWithPlanNumber } from './plan-numbers.ts';
import { planSummaries } from './plan-summaries.ts';
import { usedByJob } from './plan-use.ts';
import { searchWords } from './search-words.ts';

function localMidnight(day: string, daysLater: number): number {
  const date = new Date(`${day}T00:00`);
  date.setDate(date.getDate() + daysLater);
  return date.setHours(0);
}

function historyRow(database: Database, jobId: number): HistoryRow {
  const { updatedAt, json } = requireJob(database, jobId);
  const job = JSON.parse(json) as Job;
  const { name = '', customer = '', reference = '', unit, pieces } = job;
  return {
    jobId,
    updatedAt: new Date(updatedAt).toISOString(),
    name,
    customer,
    reference,
    material: materialsOf(job)
      .map((material) => material.name)
      .filter(Boolean)
      .join(', '),
    unit,
    rollWidth: mainRoll(job).width,
    lines: pieces.length,
    plan: planSummaries(database, jobId, 1)[0] ?? null,
    used: usedByJob(database, jobId),
    progress: finishedAt(database, jobId) ? 'finished' : planBeingCut(database, jobId) ? 'cutting' : undefined,
  };
}

/** One scan of the `jobs_search` index, which finds any part of a word, however short and in any script. */
export function searchHistory(database: Database, query: CheckedInput<'history.search'>): HistoryPage {
  const words = searchWords(query.text).sort((a, b) => b.length - a.length);
  const numbered = jobsWithPlanNumber(database, query.text);
  const hasWords = ['1', ...words.map(() => 'instr(words, ?)')].join(' AND ');
  const jobIds = database
    .prepare<unknown[], number>(
      `SELECT id FROM jobs WHERE deleted_at IS NULL AND updated_at >= ? AND updated_at < ?
       AND (${hasWords}${numbered.length > 0 ? ` OR id IN (${numbered.join()})` : ''}) ORDER BY updated_at DESC, id DESC`,
    )
    .pluck()
    .all(
      query.from ? localMidnight(query.from, 0) : -Infinity,
      query.to ? localMidnight(query.to, 1) : Infinity,
      ...words,
    );
  const page = jobIds.slice(query.offset, query.offset + query.limit);
  return { rows: page.map((jobId) => historyRow(database, jobId)), total: jobIds.length };
}

export function monthlyUse(database: Database, months: number, now = new Date()): MonthlyUse[] {
  const byMaterial = database.prepare<[number, number], Omit<MonthlyUse, 'month'>>(
    `WITH uncounted AS (
       SELECT id FROM jobs WHERE deleted_at IS NOT NULL
       UNION SELECT part_id FROM combined_jobs JOIN jobs ON jobs.id = job_id WHERE deleted_at IS NULL
         AND NOT EXISTS (SELECT 1 FROM plans WHERE plans.job_id = part_id AND levels_cut IS NOT NULL))
     SELECT min(material) AS material, count(DISTINCT job_id) AS jobs,
       sum(place = 0 AND plan_id NOT IN (SELECT plan_id FROM part_plans WHERE follows)) AS newJobs,
       sum(metres) AS metres, sum(used_m2) AS usedSquareMetres, sum(waste_m2) AS wasteSquareMetres,
       sum(scrap_m2) AS scrapSquareMetres
     FROM plan_use WHERE counts AND created_at >= ? AND created_at < ? AND job_id NOT IN uncounted
     GROUP BY material COLLATE NOCASE HAVING newJobs OR usedSquareMetres OR wasteSquareMetres ORDER BY 1`,
  );
  const monthStart = (monthsAgo: number): Date => new Date(now.getFullYear(), now.getMonth() - monthsAgo);
  return Array.from({ length: months }, (_, index) => months - 1 - index).flatMap((monthsAgo) => {
    const start = monthStart(monthsAgo);
    const month = `${start.getFullYear()}-${String(start.getMonth() + 1).padStart(2, '0')}`;
    return byMaterial.all(start.getTime(), monthStart(monthsAgo - 1).getTime()).map((use) => ({ month, ...use }));
  });
}
