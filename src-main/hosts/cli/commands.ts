// Every command and flag, once. The argument reader and the help both come from these tables.

/** A flag's value as the help names it (empty for a switch), and what the flag does. */
export type FlagGroup = Record<string, readonly [value: string, meaning: string]>;

const ROLL_WIDTH = { 'roll-width': ['W', 'The width of the roll'] } as const;

const JOB = {
  unit: ['U', 'The unit of sizes that name none: mm (default), cm, m or in'],
  kerf: ['K', 'What one cut takes away'],
  'edge-trim': ['T', 'Trimmed from each edge of the roll'],
  'lead-trim': ['T', 'Trimmed from the start of the roll'],
  rotate: ['', 'Let every piece turn whose line does not say otherwise'],
  grain: ['', 'Turn no piece, whatever its line says'],
  extra: ['N|N%', 'The over-run allowed on every line that states none'],
  'max-pieces-per-level': ['N', 'The knife limit'],
  'max-level-length': ['L', 'The length of the machine’s table'],
  'exact-levels': ['', 'Forbid trim cuts'],
  'roll-length': ['L', 'The length of a new roll, such as "50 m"'],
  'price-per': ['m|yd|m2', 'What a price is for (default m)'],
  currency: ['CODE', 'The currency of a price, such as EUR'],
} as const;

const ONE_ROLL = {
  'part-rolls': ['L,L,...', 'What is left on each part-used roll; these are used first'],
  price: ['P', 'The price of the roll'],
  material: ['TEXT', 'The material, for the cut sheets'],
  name: ['TEXT', 'The job’s name (default: the name of the file)'],
} as const;

const WIDTHS = {
  widths: ['W,W,...', 'The roll widths to compare'],
  prices: ['P,P,...', 'The price of each; without prices the rolls are ranked by area'],
} as const;

const READING = {
  decimal: ['point|comma', 'The decimal mark, which settles numbers such as 1,250'],
  map: [
    'A,B,...',
    'What each column holds: name, width, length, size, quantity, rotate, extra, id, order, unit or ignore',
  ],
  'header-line': ['N', 'The line that holds the headers, or 0 for none'],
  sheet: ['NAME', 'The sheet of a workbook that holds the order'],
  encoding: ['NAME', 'The text’s encoding, such as windows-1250'],
} as const;

const SEARCH = {
  'time-limit': ['SECONDS', 'Wall-clock time, after which the best plan so far is the result (default 30)'],
  threads: ['N', 'How many cores to use (default: all but one, or both of two)'],
  'max-extra-length': ['PERCENT', 'Spend up to this much more roll on fewer patterns'],
  json: ['', 'Print only the result, as JSON'],
} as const;

const CHOICES = { choices: ['', 'Show plans with fewer patterns side by side'] } as const;

export const METHODS = {
  method: ['NAME', 'branch-and-price (default), compact, or a heuristic: nfdh, ffdh, bfdh or knapsack'],
  start: ['bfdh|knapsack|best', 'The heuristic that gives the first plan'],
  lp: ['builtin|highs|glpk', 'The engine of the master LP (default builtin)'],
  pricing: ['dp|mip', 'How new patterns are found (default dp)'],
  columns: ['best|first|many', 'Which of them each round adds (default many)'],
  branching: ['levels|pairs|patterns', 'What the search branches on (default levels)'],
  stats: ['', 'Show the root bound, nodes, depth, columns, pricing rounds and times'],
  tree: ['OUT.svg', 'Draw the search tree'],
} as const;

export const EXPORTS = {
  pdf: ['OUT.pdf', 'The cut sheets'],
  labels: ['OUT.pdf', 'Piece labels, in cutting order'],
  csv: ['OUT.csv', 'The cut list'],
  xlsx: ['OUT.xlsx', 'The cut list as a workbook'],
  svg: ['OUT.svg', 'A drawing of the plan'],
  dxf: ['OUT.dxf', 'A drawing with each cut stage on its own layer'],
  save: ['OUT.rollcut', 'A job file that carries the job and its plan'],
} as const;

const DOCUMENTS = {
  language: ['en|pt-BR', 'The language of the documents'],
  paper: ['A4|Letter', 'The paper of the cut sheets'],
  'label-sheet': ['NAME', 'The label sheet: L7160, L7163, L7159, 3475, 5160 or 5163'],
} as const;

const SERVING = {
  port: ['N', 'The port on the loopback address; 0, the default, picks a free one'],
  'data-dir': ['DIR', 'Where jobs are kept (default: the desktop app’s folder)'],
  'no-open': ['', 'Only print the URL, and open no browser'],
} as const;

const ORDER_GROUPS = { 'Roll and machine': { ...ROLL_WIDTH, ...JOB, ...ONE_ROLL }, 'Unclear files': READING };
const FILES_GROUP = { 'Files to write': { ...EXPORTS, ...DOCUMENTS } };

export interface CommandEntry {
  /** As the help shows them. */
  files: string;
  fileCount: readonly [least: number, most: number];
  groups: Record<string, FlagGroup>;
}

export const COMMANDS = {
  solve: {
    files: 'FILE',
    fileCount: [1, 1],
    groups: { Search: { ...SEARCH, ...CHOICES }, ...ORDER_GROUPS, ...FILES_GROUP, 'Methods, on one thread': METHODS },
  },
  compare: {
    files: 'FILE',
    fileCount: [1, 1],
    groups: { Rolls: WIDTHS, Search: SEARCH, 'Roll and machine': JOB, 'Unclear files': READING },
  },
  combine: {
    files: 'FILE FILE...',
    fileCount: [2, Infinity],
    groups: { Search: SEARCH, ...ORDER_GROUPS, ...FILES_GROUP },
  },
  check: { files: 'JOB [PLAN]', fileCount: [1, 2], groups: ORDER_GROUPS },
  export: { files: 'JOB [PLAN]', fileCount: [1, 2], groups: { ...FILES_GROUP, ...ORDER_GROUPS } },
  serve: { files: '', fileCount: [0, 0], groups: { Flags: SERVING } },
} as const satisfies Record<string, CommandEntry>;

export type CommandName = keyof typeof COMMANDS;

export const EVERYWHERE = { help: ['', 'Show the help'], version: ['', 'Show the version'] } as const;

type Every = typeof ROLL_WIDTH &
  typeof JOB &
  typeof ONE_ROLL &
  typeof WIDTHS &
  typeof READING &
  typeof SEARCH &
  typeof CHOICES &
  typeof METHODS &
  typeof EXPORTS &
  typeof DOCUMENTS &
  typeof SERVING &
  typeof EVERYWHERE;

export type Flags = { -readonly [Name in keyof Every]?: Every[Name][0] extends '' ? true : string };

/** The flags that take a value. */
export type ValueFlag = { [Name in keyof Every]: Every[Name][0] extends '' ? never : Name }[keyof Every];
