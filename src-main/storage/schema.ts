/** "RCUT": marks an SQLite file as ours. */
export const APPLICATION_ID = 0x52435554;

/**
 * Entry n takes the database from version n to n + 1. Never edit a released entry: add one, and add a fixture.
 * Times are milliseconds since 1970, and JSON columns hold the job and plan file formats.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE preferences (
    name TEXT PRIMARY KEY,
    revision INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE presets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    revision INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    revision INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    updated_at INTEGER NOT NULL,
    deleted_at INTEGER,
    words TEXT NOT NULL
  ) STRICT;
  CREATE INDEX jobs_search ON jobs (updated_at, id, words, deleted_at) WHERE deleted_at IS NULL;
  CREATE INDEX jobs_deleted ON jobs (deleted_at) WHERE deleted_at IS NOT NULL;

  -- Each wording that a job has had. The newest is the job; older ones stay for their plans.
  CREATE TABLE job_versions (
    id INTEGER PRIMARY KEY,
    job_id INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX job_versions_job ON job_versions (job_id);

  CREATE TABLE plans (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    job_id INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    version_id INTEGER NOT NULL REFERENCES job_versions ON DELETE CASCADE,
    created_at INTEGER NOT NULL,
    material TEXT NOT NULL,
    metres REAL NOT NULL,
    used_m2 REAL NOT NULL,
    waste_m2 REAL NOT NULL,
    levels_cut TEXT,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX plans_job ON plans (job_id, levels_cut IS NOT NULL);
  CREATE INDEX plans_version ON plans (version_id);
  CREATE INDEX plans_use ON plans (created_at, job_id, material, metres, used_m2, waste_m2);

  -- Jobs that were put on one roll, so that their material is counted once.
  CREATE TABLE combined_jobs (
    part_id INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    job_id INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    PRIMARY KEY (part_id, job_id)
  ) STRICT;
  `,
];
