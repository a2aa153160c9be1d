// Fails unless imports run one way: down the layers, and in no cycle of files or of rooms. Type imports count too.
import { posix } from 'node:path';
import { cruise, type IForbiddenRuleType, type IModule } from 'dependency-cruiser';

/** From the bottom up. A room may import those of earlier rows, and none of its own row. `*` is each sub-folder. */
const BACK_END = [
  ['src-shared', 'src-main/solver'],
  ['src-main/planning', 'src-main/orders', 'src-main/documents', 'src-main/storage'],
  ['src-main/runner'],
  ['src-main/usecases'],
  ['src-main/app'],
  ['src-main/hosts'],
];
const WINDOW = [
  ['src-shared'],
  ...['language', 'ui', 'draft', 'stores', 'parts', 'dialogs/*', 'screens/*', 'shell'].map((room) => [
    `src-renderer/${room}`,
  ]),
];

const within = (rooms: string[]): string[] => rooms.map((room) => `^${room.replace('*', '[^/]+')}/`);

function downwards(layers: string[][]): IForbiddenRuleType[] {
  return layers.flatMap((rooms, layer) =>
    within(rooms).map((room) => ({
      name: 'Imports run down the layers',
      from: { path: `(${room})` },
      to: {
        path: '^(src-[a-z]+|scripts|test)/',
        pathNot: ['^$1', '[.]svg$', ...within(layers.slice(0, layer).flat())],
      },
    })),
  );
}

const RULES: IForbiddenRuleType[] = [
  ...downwards(BACK_END),
  ...downwards(WINDOW).slice(1),
  {
    name: 'The window reaches the back end through the api',
    from: { path: '^src-renderer/[^/]+$' },
    to: { path: '^src-main/' },
  },
  {
    name: 'Only the back end has Node',
    from: { path: within([...BACK_END[0], 'src-renderer']) },
    to: { dependencyTypes: ['core'] },
  },
  { name: 'Only the window has Vue', from: { pathNot: '^src-renderer/' }, to: { path: '(^|node_modules/)vue(/|$)' } },
  {
    name: 'Only its own host has Electron',
    from: { pathNot: '^src-main/hosts/electron/' },
    to: { path: ['(^|node_modules/)electron(/|$)', '^src-main/hosts/electron/'] },
  },
  { name: 'Files import each other', from: {}, to: { circular: true } },
];

/** The two rooms, side by side in one folder, that an import runs between. A folder's own files are a room too. */
function roomsOf(importer: string, imported: string): string[] {
  const [from, to] = [importer, imported].map((file) => [...posix.dirname(file).split('/'), '*']);
  const parting = from.findIndex((step, depth) => step !== to[depth]);
  return parting < 0 ? [] : [from, to].map((steps) => steps.slice(0, parting + 1).join('/'));
}

function roomCycles(modules: IModule[]): string[] {
  const imports = new Map<string, Map<string, string>>();
  for (const { source, dependencies } of modules) {
    for (const { resolved } of dependencies.filter((one) => /^(src-|scripts\/).*[.](ts|vue)$/.test(one.resolved))) {
      const [from, to] = roomsOf(source, resolved);
      if (from) imports.set(from, (imports.get(from) ?? new Map()).set(to, `${source} → ${resolved}`));
    }
  }
  const cycles: string[] = [];
  const seen = new Set<string>();
  function visit(room: string, path: string[]): void {
    if (path.includes(room)) {
      const ring = path.slice(path.indexOf(room));
      const examples = ring.map((one, index) => imports.get(one)!.get(ring[index + 1] ?? room));
      cycles.push([`Rooms import each other: ${ring.join(', ')}`, ...examples].join('\n  '));
    } else if (!seen.has(room)) {
      seen.add(room);
      for (const next of imports.get(room)?.keys() ?? []) visit(next, [...path, room]);
    }
  }
  for (const room of imports.keys()) visit(room, []);
  return cycles;
}

const { output } = await cruise(['src-shared', 'src-main', 'src-renderer', 'scripts'], {
  validate: true,
  ruleSet: { forbidden: RULES },
  tsPreCompilationDeps: true,
  doNotFollow: { path: 'node_modules' },
});
if (typeof output === 'string') throw new Error(output);
const faults = [
  ...output.summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} → ${to}`),
  ...roomCycles(output.modules),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
