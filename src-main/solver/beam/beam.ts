import type { SoftDuals } from '../ascent/soft-duals.ts';
import type { Instance, Packing, Pieces } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { mostRepeats } from '../packing.ts';
import { levelOf } from '../pattern.ts';
import { seededRandom } from '../random.ts';
import type { Work } from '../work.ts';
import { LevelFinder, type Quest } from './level-finder.ts';
import { Outlook, type OutlookSettings } from './outlook.ts';
import { byScore } from './ranking.ts';

export interface BeamSettings extends OutlookSettings {
  /** How many states are kept. A single one repeats each level as often as it can. */
  width: number;
  /** What a state pays, as a share of a level, for the logarithm of its rank among those of equal length. */
  variety: number;
}

const CANDIDATES_PER_PLACE = 3;
const STEPS_PER_STATE = 1000;
const WORK_PER_PAUSE = 2e6;
/** The list of a state that has left the beam. */
const GONE = new Int32Array(0);

/** The longest levels of a plan, as the last of them and the state before. */
interface State {
  before?: State;
  pieces: Pieces;
  repeat: number;
  length: number;
  /** What is left to cut. Only the states in the beam have their own. */
  wanted: Int32Array;
  hash: number;
  /** The price of what is left. */
  rest: number;
  /** How long the whole plan is expected to be, plus the handicap. */
  score: number;
  handicap: number;
}

/**
 * Beam search, for two stages on one roll. It passes the shapes by falling length, and at each every state may open
 * levels that the shape leads. It must, unless the piece can still lie a shorter way.
 */
export class Beam {
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly settings: BeamSettings;
  private readonly outlook: Outlook;
  private readonly finder: LevelFinder;
  private readonly hashKeys: Int32Array;
  private readonly spareLists: Int32Array[] = [];
  /** The best first. */
  private states: State[];
  /** How far above the best score it is worth looking for levels. */
  private spread: number;

  constructor(kernels: Kernels, instance: Instance, soft: SoftDuals, settings: BeamSettings) {
    const random = seededRandom(0);
    const wanted = Int32Array.from(instance.demands);
    this.kernels = kernels;
    this.instance = instance;
    this.settings = settings;
    this.outlook = new Outlook(kernels, instance, soft, settings);
    this.finder = new LevelFinder(instance, this.outlook.lists, this.outlook.table, this.outlook.prices);
    this.hashKeys = wanted.map(() => random() * 2 ** 30);
    this.states = [
      { before: undefined, pieces: [], repeat: 0, length: 0, wanted, hash: 0, rest: 0, score: 0, handicap: 0 },
    ];
    this.spread = 0.01 * instance.shapes.at(-1)!.length;
  }

  *run(): Work<Packing> {
    const { outlook, kernels, instance } = this;
    const { items, twins } = outlook.lists;
    for (let shape = items.length - 1, paused = kernels.work; shape >= 0; shape--) {
      if ((items.length - 1 - shape) % outlook.stride === 0) this.reprice(shape);
      const isWanted = ({ wanted }: State): boolean => wanted[items[shape]] > 0;
      const mayWait = twins[shape] >= 0 && twins[shape] < shape;
      if (mayWait) this.raisePrice(items[shape], outlook.costOfWaiting(shape));
      for (let active = this.states.filter(isWanted); active.length > 0;) {
        const resting = mayWait ? this.states : this.states.filter((state) => !isWanted(state));
        active = this.select(shape, resting, this.propose(shape, active, resting)).filter(isWanted);
        if (kernels.work < paused + WORK_PER_PAUSE) continue;
        yield;
        outlook.table.resume();
        paused = kernels.work;
      }
    }
    outlook.table.dispose();
    const packing: Packing = [];
    let state = this.states.reduce((shortest, other) => (other.length < shortest.length ? other : shortest));
    for (; state.before; state = state.before)
      packing.push({ pattern: levelOf(instance, state.pieces), repeat: state.repeat });
    return packing;
  }

  private reprice(leader: number): void {
    const { outlook, states } = this;
    const remainders = states.map(({ wanted }) => wanted);
    outlook.reprice(remainders, leader);
    for (const state of states) {
      state.rest = outlook.priceOf(state.wanted);
      state.score = state.length + state.rest + outlook.roundingUp(state.wanted, leader) + state.handicap;
    }
    this.states = byScore(states);
  }

  private raisePrice(item: number, rise: number): void {
    this.outlook.prices[item] += rise;
    for (const state of this.states) {
      state.rest += rise * state.wanted[item];
      state.score += rise * state.wanted[item];
    }
  }

  /** The most promising levels for the active states, as states that are only roughly scored yet. */
  private propose(leader: number, active: State[], resting: State[]): State[] {
    const { width } = this.settings;
    const most = CANDIDATES_PER_PLACE * Math.max(active.length, width - resting.length) + 4;
    for (let tries = 1; ; tries++, this.spread *= 2) {
      let limit = this.states[0].score + this.spread;
      if (resting.length >= width) limit = Math.min(limit, resting[resting.length - 1].score);
      const found = this.levelsBelow(limit, leader, active, most, tries * STEPS_PER_STATE + leader);
      const count = found.length + resting.length;
      if (4 * count >= width || (count > 0 && tries >= 3)) return found;
    }
  }

  private levelsBelow(limit: number, leader: number, active: State[], most: number, steps: number): State[] {
    const levelLength = this.outlook.lists.lengths[leader];
    let found: State[] = [];
    for (const before of active) {
      const { wanted } = before;
      const next = this.outlook.nextLevel(wanted, leader);
      const base = before.score + levelLength - next.loss;
      const length = before.length + levelLength;
      const hear = (pieces: Pieces, value: number): void => {
        this.kernels.work += 300;
        found.push({ before, pieces, repeat: 1, length, wanted, hash: 0, rest: 0, score: base - value, handicap: 0 });
        if (found.length < 2 * most) return;
        found = byScore(found).slice(0, most);
        limit = found[most - 1].score - 1e-9 * levelLength;
        quest.least = base - limit;
      };
      const quest: Quest = { leader, wanted, least: base - limit, steps, stepsLeft: steps, heard: 0, next, hear };
      this.finder.find(quest);
      this.kernels.work += 200 + 20 * (steps - quest.stepsLeft);
    }
    return found;
  }

  /** Takes a state's last levels from its list, or puts them back. */
  private take({ wanted, pieces, repeat }: State, times: number): void {
    const { items } = this.outlook.lists;
    for (let at = 0; at < pieces.length; at += 2) wanted[items[pieces[at]]] -= times * repeat * pieces[at + 1];
  }

  private judge(state: State, leader: number): void {
    const { outlook } = this;
    const { pieces, repeat, before } = state;
    let { hash, rest } = before!;
    for (let at = 0; at < pieces.length; at += 2) {
      const item = outlook.lists.items[pieces[at]];
      hash = (hash + Math.imul(this.hashKeys[item], pieces[at + 1])) & (2 ** 30 - 1);
      rest -= outlook.prices[item] * repeat * pieces[at + 1];
    }
    state.hash = hash;
    state.rest = rest;
    this.take(state, 1);
    state.score = state.length + rest + outlook.roundingUp(state.wanted, leader);
    this.take(state, -1);
  }

  /** Keeps the best of the resting states and the candidates, and returns those that are new. */
  private select(leader: number, resting: State[], candidates: State[]): State[] {
    const { width } = this.settings;
    const levelLength = this.outlook.lists.lengths[leader];
    for (const state of candidates) this.judge(state, leader);
    for (const state of resting) state.score -= state.handicap;
    const states = this.varied([...resting, ...candidates], levelLength).slice(0, width);
    const born = states.filter(({ before, wanted }) => wanted === before?.wanted);
    for (const state of born) {
      const { before, pieces, wanted } = state;
      if (width === 1) state.repeat = mostRepeats(this.instance, levelOf(this.instance, pieces), wanted);
      state.length = before!.length + state.repeat * levelLength;
      if (state.repeat > 1) this.judge(state, leader);
      state.wanted = this.spareLists.pop() ?? new Int32Array(wanted.length);
      state.wanted.set(wanted);
      this.take(state, 1);
    }
    const kept = new Set(states);
    for (const state of this.states) {
      if (kept.has(state)) continue;
      this.spareLists.push(state.wanted);
      state.wanted = GONE;
    }
    this.states = states;
    const reach = 1.5 * (states.length < width ? this.spread : states[width - 1].score - states[0].score);
    this.spread = Math.min(levelLength, 0.7 * this.spread + 0.3 * reach + 1e-5 * levelLength);
    this.kernels.work += 4000 + 300 * (resting.length + candidates.length) + born.length * (300 + this.hashKeys.length);
    return born;
  }

  /** The best first, with one state for each remainder. Near copies of one plan would crowd out all others. */
  private varied(states: State[], levelLength: number): State[] {
    const hashes = new Set<number>();
    const ranks = new Map<number, number>();
    const distinct = byScore(states).filter(({ hash }) => hashes.size < hashes.add(hash).size);
    for (const state of distinct) {
      const rank = (ranks.get(state.length) ?? 0) + 1;
      ranks.set(state.length, rank);
      state.handicap = this.settings.variety * levelLength * Math.log(rank);
      state.score += state.handicap;
    }
    return byScore(distinct);
  }
}
