import { stepFrom, type BladeRow, type LaneGroup } from './pattern.ts';

/** `count` evenly spaced cuts. */
export type CutRow = Pick<BladeRow, 'first' | 'pitch' | 'count'>;

export function isStacked({ groups }: LaneGroup): boolean {
  return groups.length > 1 || groups[0].inLine > 1;
}

/** Where a lane is cut across, from its leading end. The last piece of a lane as long as its level needs no cut. */
export function crossCuts({ groups }: LaneGroup): CutRow[] {
  return groups.map(({ y, along, linePitch, inLine, trimmed }, index) => ({
    first: stepFrom(y, along, 1),
    pitch: linePitch,
    count: index === groups.length - 1 && !trimmed ? inLine - 1 : inLine,
  }));
}
