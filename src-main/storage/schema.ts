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
  `
  -- Part rolls and offcuts. Widths and lengths are measures. One that is used up or removed stays, with no length, so
  -- that an order which still lists it can be told.
  CREATE TABLE rack (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    revision INTEGER NOT NULL,
    name TEXT NOT NULL,
    roll_id INTEGER REFERENCES presets ON DELETE SET NULL,
    place INTEGER,
    width INTEGER NOT NULL,
    length INTEGER NOT NULL CHECK (length >= 0),
    offcut INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX rack_roll ON rack (roll_id);

  WITH saved AS (
    SELECT *, CASE json ->> 'unit' WHEN 'mm' THEN 10 WHEN 'cm' THEN 100 WHEN 'm' THEN 10000 ELSE 254 END AS steps
    FROM presets WHERE kind = 'roll')
  INSERT INTO rack (revision, name, roll_id, place, width, length, offcut, json)
  SELECT revision, 'R' || row_number() OVER (ORDER BY saved.id, part.key), saved.id, part.key,
    CAST(round((saved.json ->> '$.roll.width') * 1e6) AS INTEGER) * steps,
    CAST(round(part.value * 1e6) AS INTEGER) * steps,
    0, json_remove(saved.json, '$.name', '$.roll.partLengths', '$.roll.fullLength')
  FROM saved, json_each(saved.json, '$.roll.partLengths') AS part ORDER BY saved.id, part.key;
  UPDATE presets SET json = json_remove(json, '$.roll.partLengths')
  WHERE kind = 'roll' AND json_array_length(json, '$.roll.partLengths') > 0;

  -- Every change of a length. It has a job for as long as undoing that job's finish would take it back.
  CREATE TABLE rack_moves (
    id INTEGER PRIMARY KEY,
    rack_id INTEGER NOT NULL REFERENCES rack,
    job_id INTEGER REFERENCES jobs ON DELETE SET NULL,
    was INTEGER NOT NULL,
    became INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX rack_moves_rack ON rack_moves (rack_id);
  CREATE INDEX rack_moves_job ON rack_moves (job_id);
  INSERT INTO rack_moves (rack_id, was, became) SELECT id, 0, length FROM rack;

  -- What unfinished jobs have cut. part_length is the length by which the job knows a part roll that it has no id for.
  CREATE TABLE rack_holds (
    job_id INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    rack_id INTEGER NOT NULL REFERENCES rack,
    length INTEGER NOT NULL,
    part_length INTEGER,
    PRIMARY KEY (job_id, rack_id)
  ) STRICT;

  -- Plans for a part of their order: what was left after the plan that they follow, or what the stock allowed.
  -- Their version is the whole order, and rest is the job that was solved.
  CREATE TABLE part_plans (
    plan_id INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
    follows INTEGER REFERENCES plans ON DELETE CASCADE,
    labelled TEXT NOT NULL,
    short TEXT NOT NULL,
    rest TEXT NOT NULL
  ) STRICT;
  CREATE INDEX part_plans_follows ON part_plans (follows);

  CREATE TABLE mishaps (
    plan_id INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE printed_labels (
    plan_id INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE
  ) STRICT;

  -- levels_cut are the ticks from before, for an undo.
  CREATE TABLE finishes (
    job_id INTEGER PRIMARY KEY REFERENCES jobs ON DELETE CASCADE,
    plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
    finished_at INTEGER NOT NULL,
    levels_cut TEXT NOT NULL
  ) STRICT;
  CREATE INDEX finishes_plan ON finishes (plan_id);

  -- A plan from schema 1 gets its number when a number is first searched for.
  CREATE TABLE plan_numbers (
    plan_id INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
    number TEXT
  ) STRICT;
  CREATE INDEX plan_numbers_number ON plan_numbers (number);
  INSERT INTO plan_numbers (plan_id) SELECT id FROM plans;

  -- What each plan takes of each material: as planned, and as cut once it is continued or finished.
  CREATE TABLE plan_use (
    plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
    place INTEGER NOT NULL,
    job_id INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    counts INTEGER NOT NULL,
    material TEXT NOT NULL,
    metres REAL NOT NULL,
    used_m2 REAL NOT NULL,
    waste_m2 REAL NOT NULL,
    scrap_m2 REAL NOT NULL,
    PRIMARY KEY (plan_id, place)
  ) STRICT;
  CREATE INDEX plan_use_job ON plan_use (job_id);
  CREATE INDEX plan_use_counted ON plan_use (created_at) WHERE counts;
  INSERT INTO plan_use
  SELECT id, 0, job_id, created_at, id = (
      SELECT id FROM plans AS rival WHERE rival.job_id = plans.job_id
      ORDER BY levels_cut IS NOT NULL DESC, id DESC LIMIT 1),
    material, metres, used_m2, waste_m2, 0
  FROM plans;
  DROP INDEX plans_use;
  ALTER TABLE plans DROP COLUMN material;
  `,
];
