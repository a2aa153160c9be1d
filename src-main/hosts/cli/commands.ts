// Every command and flag, once. The argument reader and the help both come from these tables.
import { LABEL_SHEET_NAMES, PAPERS, SHEET_LAYOUTS } from '../../../src-shared/layout/document-options.ts';
import { COLUMNS, ROW_CHOICES } from '../../../src-shared/parse/order-reading.ts';
import { LOCALES } from '../../../src-shared/locales/tags.generated.ts';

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
  allowance: ['WxL', 'Added to each piece’s width and length, for seams, hems or bleed; one size adds to both'],
  'design-repeat': ['L', 'The distance after which the design repeats; every piece starts at the same point'],
  'panel-overlap': ['W', 'Cut a piece that is too wide as panels that overlap by this much'],
  'equal-panels': ['', 'Make a piece’s panels equally wide'],
  stacking: ['none|same|mixed', 'Let a lane hold copies of one piece, or any pieces, end to end (default none)'],
  'max-pieces-per-level': ['N', 'The most pieces, or lanes, side by side'],
  'trim-knives-count': ['', 'That limit is one of blades, and the edge trim takes one of them'],
  'max-level-length': ['L', 'The length of the machine’s table'],
  'exact-levels': ['', 'Forbid trim cuts'],
  'roll-length': ['L', 'The length of a new roll, such as "50 m"'],
  'price-per': ['m|yd|m2|kg', 'What a price is for (default m)'],
  'price-step': ['L', 'The length in which the roll is sold, such as "10 cm" or "1/8 yd"'],
  grammage: ['G', 'Grams a square metre, for a price by the kilogram'],
  currency: ['CODE', 'The currency of a price, such as EUR'],
} as const;

const ONE_ROLL = {
  'part-rolls': ['L,L,...', 'What is left on each part-used roll; these are used first'],
  'keep-from': ['L', 'The shortest roll end worth keeping (default 0.5 m, or 18 in); shorter ones are waste'],
  price: ['P', 'The price of the roll'],
  material: ['TEXT', 'The material, for the cut sheets'],
  name: ['TEXT', 'The job’s name (default: the name of the file)'],
} as const;

const WIDTHS = {
  widths: ['W,W,...', 'The roll widths to compare'],
  prices: ['P,P,...', 'The price of each; without prices the rolls are ranked by area'],
} as const;

const answers = (choice: keyof typeof ROW_CHOICES): `${string}|${string}` => ROW_CHOICES[choice].join('|') as never;

const READING = {
  'as-proposed': ['', 'Take what the reader proposes wherever it would ask'],
  decimal: ['point|comma', 'The decimal mark, which settles numbers such as 1,250'],
  map: ['A,B,...', `What each column holds: ${COLUMNS.join(', ')}`],
  'header-line': ['N', 'The line that holds the headers, or 0 for none'],
  sheet: ['NAME', 'The sheet of a workbook that holds the order'],
  encoding: ['NAME', 'The text’s encoding, such as windows-1250'],
  sheets: [answers('sheets'), 'Read each sheet as a material, all as one order, or only one'],
  sections: [answers('sections'), 'Whether the headings among the lines name materials'],
  'empty-material': [answers('emptyMaterial'), 'The material of a line that names none'],
  'hidden-rows': [answers('hiddenRows'), 'Whether a workbook’s hidden rows are cut'],
  'stock-rows': [answers('stockRows'), 'Whether a row that is called a roll or an offcut is stock'],
  remarks: [answers('remarks'), 'Whether notes such as “add 3 mm bleed” are followed'],
} as const;

const STOCK = {
  stock: ['FILE', 'A table of rolls and offcuts to cut from, with headers such as id, material, width, length, offcut'],
  'stock-map': ['A,B,...', 'What each of its columns holds, where that is unclear'],
  'stock-sheet': ['NAME', 'The sheet of its workbook'],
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
  language: ['CODE', `The language of the documents: ${LOCALES.join(', ')}`],
  paper: ['NAME', `The paper of the cut sheets: ${PAPERS.join(', ')}`],
  layout: [SHEET_LAYOUTS.join('|'), 'Drawings beside their steps, a row a pattern, or big drawings'],
  'show-prices': ['', 'Put prices and costs on the cut sheets'],
  pack: ['N', 'One label for each N pieces of a line, such as a ream or a pallet'],
  'label-sheet': ['NAME', `The label sheet: ${LABEL_SHEET_NAMES.join(', ')}`],
} as const;

const SERVING = {
  port: ['N', 'The port on the loopback address; 0, the default, picks a free one'],
  'data-dir': ['DIR', 'Where jobs are kept (default: the desktop app’s folder)'],
  'no-open': ['', 'Only print the URL, and open no browser'],
} as const;

const ORDER_GROUPS = { 'Roll and machine': { ...ROLL_WIDTH, ...JOB, ...ONE_ROLL, ...STOCK }, 'Unclear files': READING };
const FILES_GROUP = { 'Files to write': { ...EXPORTS, ...DOCUMENTS } };

export const COMMANDS = {
  solve: {
    purpose: 'Find the shortest plan for a job or an order',
    files: '<FILE>',
    groups: { Search: { ...SEARCH, ...CHOICES }, ...ORDER_GROUPS, ...FILES_GROUP, 'Methods, on one thread': METHODS },
    examples: [
      'order.csv --roll-width 1000 --pdf plan.pdf',
      'job.json --json --time-limit 10',
      'order.xlsx --unit in --roll-width 54 --kerf 1/8 --rotate',
      'job.json --max-pieces-per-level 4 --max-extra-length 1 --choices',
      'job.json --roll-length "50 m" --part-rolls "12 m,7.5 m"',
      'job.json --branching pairs --stats --tree tree.svg',
    ],
  },
  compare: {
    purpose: 'Rank rolls of several widths for one order',
    files: '<FILE>',
    groups: { Rolls: WIDTHS, Search: SEARCH, 'Roll and machine': JOB, 'Unclear files': READING },
    examples: ['order.csv --widths 1400,1600,2800', 'order.csv --widths 1400,1600 --prices 4.20,4.65'],
  },
  combine: {
    purpose: 'Cut several orders together, material by material',
    files: '<FILE> <FILE...>',
    groups: { Search: SEARCH, ...ORDER_GROUPS, ...FILES_GROUP },
    examples: ['monday.csv tuesday.csv --roll-width 1600 --pdf both.pdf'],
  },
  check: {
    purpose: 'Verify a plan against its job',
    files: '<FILE> [PLAN]',
    groups: ORDER_GROUPS,
    examples: ['job.json plan.json', 'order.rollcut'],
  },
  export: {
    purpose: 'Write the documents of a plan without solving again',
    files: '<FILE> [PLAN]',
    groups: { ...FILES_GROUP, ...ORDER_GROUPS },
    examples: ['order.rollcut --pdf plan.pdf --dxf plan.dxf'],
  },
  serve: {
    purpose: 'Run the app in a browser',
    files: '',
    groups: { Serving: SERVING },
    examples: ['--port 8080 --no-open'],
  },
} as const;

export const NOTES = [
  '',
  'FILE is a job (.json, .rollcut) or an order (CSV, TSV, TXT, XLSX, XLS, ODS); - is standard input.',
  'Flags override the file. Sizes may be typed as 66,7 or "17 7/8" or "1.2 m".',
  'Exit status: 0 with a plan, 2 for bad input, 1 for anything else.',
];

export type CommandName = keyof typeof COMMANDS;

type ValuesOf<T> = T extends unknown ? T[keyof T] : never;
type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Every = AllOf<ValuesOf<(typeof COMMANDS)[CommandName]['groups']>>;

export type Flags = { -readonly [Name in keyof Every]?: Every[Name][0] extends '' ? true : string };

/** The flags that take a value. */
export type ValueFlag = { [Name in keyof Every]: Every[Name][0] extends '' ? never : Name }[keyof Every];
