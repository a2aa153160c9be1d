// Says why a job that was read cannot be cut. Nothing is judged that depends on a size which is NaN.
import { cutListsOf, fullWidth, obstacleTo, turnsOf, usableWidth, wayOf, type CutList } from '../model/cut-list.ts';
import { fromExact, toExact } from '../model/exact.ts';
import type { Job } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { materialsOf, type AnyRoll } from '../model/materials.ts';
import { panelCount } from '../model/panels.ts';
import type { Problem, ProblemCode } from '../model/problem.ts';
import { fromMeasure, shownUnit, toMeasure } from '../model/units.ts';

type LineOf = (index: number) => number;

/** A size in millionths, in the unit that its user reads. */
function shown(job: Job, size: number): number {
  return fromMeasure(toMeasure(fromExact(size), job.unit), shownUnit(job));
}

function placeOfRoll({ stock = [] }: Job, roll: AnyRoll, field: string): Pick<Problem, 'field' | 'entry'> {
  if (roll.id === undefined) return { field: `roll.${field}` };
  return { field: `stock.${field}`, entry: stock.findIndex(({ id }) => id === roll.id) + 1 };
}

function* rollProblems(job: Job, list: CutList): Generator<Problem> {
  for (const source of list.sources) {
    const { roll } = source;
    const [trim, width] = [roll.edgeTrim, roll.width].map((size) => shown(job, toExact(size)));
    if (usableWidth(list, source) <= 0) {
      const params = { trim, width, unit: shownUnit(job) };
      yield { code: 'noUsableWidth', ...placeOfRoll(job, roll, 'edgeTrim'), params };
    }
    if (roll.price?.per === 'kg' && !roll.grammage) yield { code: 'noGrammage', ...placeOfRoll(job, roll, 'grammage') };
    if (roll.offcut && !roll.length) yield { code: 'offcutWithoutLength', ...placeOfRoll(job, roll, 'length') };
    if (source.maxLanes < 1) yield { code: 'noKnifeLeft', field: 'machine.maxPiecesPerLevel' };
  }
}

/** Adding up euros and dollars would give a wrong cost, and could give a wrong plan. */
function currencyProblems(lists: readonly CutList[]): Problem[] {
  const named = lists.flatMap(({ sources }) => sources.flatMap(({ roll }) => roll.price?.currency ?? []));
  const other = named.find((currency) => currency.trim().toUpperCase() !== named[0].trim().toUpperCase());
  return other ? [{ code: 'twoCurrencies', field: 'roll.price.currency', params: { first: named[0], other } }] : [];
}

/** A roll has one design, so a line that states another repeat than its material has is a mistake. */
function repeatProblem(job: Job, list: CutList, lineOf: LineOf): Problem[] {
  const { designRepeat = 0, lines, sources } = list;
  const stated = lines.filter(({ piece }) => piece.designRepeat);
  const ofRolls = Math.max(...sources.map(({ roll }) => toExact(roll.designRepeat ?? 0)));
  const odd = stated.find(({ piece }) => toExact(piece.designRepeat!) !== (ofRolls || designRepeat));
  if (!odd) return [];
  const [size, other] = [toExact(odd.piece.designRepeat!), ofRolls || designRepeat].map((each) => shown(job, each));
  const params = { size, other, unit: shownUnit(job) };
  return [{ code: 'twoRepeats', line: lineOf(odd.pieceIndex), field: 'designRepeat', params }];
}

function turningHint(job: Job, list: CutList, line: number): Problem['params'] {
  const { piece, panel } = list.lines[line];
  if (panel || piece.fullWidth) return {};
  const other = obstacleTo(wayOf(list, line, !piece.turned), list);
  if (other && turnsOf(list, piece).length > 1)
    return { hint: `${other.obstacle}Turned`, turnedLimit: shown(job, other.limit) };
  if (other) return {};
  if (piece.turned) return { hint: 'unturnedWouldFit' };
  return { hint: list.grain ? 'grainForbidsTurning' : list.designRepeat ? 'designForbidsTurning' : 'turningWouldFit' };
}

function lineProblem(job: Job, list: CutList, line: number): Omit<Problem, 'line'> {
  const { piece } = list.lines[line];
  const way = wayOf(list, line, piece.turned ?? false);
  const { obstacle, limit } = obstacleTo(way, list)!;
  const isWide = obstacle === 'tooWide';
  const field = isWide === way.rotated ? 'length' : 'width';
  const size = isWide ? way.across : way.along;
  const params = { piece: piece.name ?? piece.id, size: shown(job, size), unit: shownUnit(job) };
  const overlap = piece.panelOverlap ?? job.panelOverlap;
  if (isWide && overlap !== undefined) {
    const [count, usable] = [panelCount(size, fullWidth(list), toExact(overlap)), shown(job, fullWidth(list))];
    if (count < Infinity) return { code: 'tooManyPanels', field, params: { ...params, count, limit: LIMITS.panels } };
    return { code: 'overlapTooWide', field, params: { ...params, size: shown(job, toExact(overlap)), limit: usable } };
  }
  const code: ProblemCode = size === toExact(piece[field]) ? obstacle : `${obstacle}AsCut`;
  return { code, field, params: { ...params, limit: shown(job, limit), ...turningHint(job, list, line) } };
}

function* lineProblems(job: Job, list: CutList, lineOf: LineOf, ids: ReadonlyMap<string, number>): Generator<Problem> {
  const isUnknown = Number.isNaN(fullWidth(list));
  for (const [index, { id, pieceIndex, panel, width, length, ways }] of list.lines.entries()) {
    const line = lineOf(pieceIndex);
    if (panel && ids.has(id))
      yield { code: 'idOfPanel', line: lineOf(ids.get(id)!), field: 'id', params: { id, firstLine: line } };
    if (ways.length === 0 && !isUnknown && !Number.isNaN(width + length) && (panel?.number ?? 1) === 1)
      yield { ...lineProblem(job, list, index), line };
  }
}

function totalsPastLimits(lists: readonly CutList[]): Problem[] {
  let [lines, count, endToEnd] = [0, 0, 0];
  for (const list of lists) {
    lines += list.lines.length;
    for (const { least, length, ways } of list.lines) {
      count += least;
      endToEnd += least * Math.max(ways.length ? 0 : length, ...ways.map((way) => way.length));
    }
  }
  if (lines > LIMITS.cutLines) return [{ code: 'tooManyCutLines', params: { limit: LIMITS.cutLines } }];
  if (count > LIMITS.pieces) return [{ code: 'tooManyPieces', params: { count, limit: LIMITS.pieces } }];
  const limit = LIMITS.orderKilometres;
  const metres = fromMeasure(toMeasure(fromExact(endToEnd), lists[0].unit), 'm');
  return metres > 1000 * limit ? [{ code: 'orderTooLong', params: { limit } }] : [];
}

/** What has to be settled before the job has cut lists. */
function materialProblems(job: Job, lineOf: LineOf): Problem[] {
  const materials = materialsOf(job);
  if (materials.length > LIMITS.materials)
    return [{ code: 'tooManyMaterials', params: { count: materials.length, limit: LIMITS.materials } }];
  return materials.flatMap(({ name, pieces, rolls }): Problem[] => {
    if (rolls.length > 0) return [];
    if (!name) return [{ code: 'missing', field: 'roll.width' }];
    return [{ code: 'noRollForMaterial', line: lineOf(pieces[0]), field: 'material', params: { material: name } }];
  });
}

export function misfits(job: Job, lineOf: LineOf): Problem[] {
  const ofMaterials = materialProblems(job, lineOf);
  if (ofMaterials.length > 0 || job.pieces.length === 0) return ofMaterials;
  const lists = cutListsOf(job);
  // The job's roll may stand in for many materials, and its faults are named once.
  const ofRolls = lists.flatMap((list) => [...rollProblems(job, list)]);
  if (ofRolls.length > 0) return [...new Map(ofRolls.map((problem) => [JSON.stringify(problem), problem])).values()];
  const { stacking = 'none', exactLevels } = job.machine;
  const ids = new Map(job.pieces.map(({ id }, index) => [id, index]));
  return [
    ...(stacking !== 'none' && exactLevels
      ? [{ code: 'stackingExactLevels', field: 'machine.stacking' } as const]
      : []),
    ...currencyProblems(lists),
    ...lists.flatMap((list) => [...repeatProblem(job, list, lineOf), ...lineProblems(job, list, lineOf, ids)]),
    ...totalsPastLimits(lists),
  ];
}
