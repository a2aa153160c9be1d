// Passes over one row of a knapsack table, four cells at a time. Rows have three spare cells, which a pass may spoil.

import { sumOfLanes } from './directions';

/** Keeps the flows out of the denormal numbers, which are slow. */
const TRICKLE: f32 = 1e-20;

export function newBlock(bytes: i32): StaticArray<u8> {
  return new StaticArray<u8>(bytes);
}

/** target[c] = max(kept[c], source[c − shift] + gain), in whole numbers. The three may be one row. */
export function offerWhole(target: usize, kept: usize, source: usize, cells: i32, shift: i32, gain: i32): void {
  const gains = i32x4.splat(gain);
  const start = (shift as usize) << 2;
  for (let at = (((cells - shift - 1) & ~3) as isize) << 2; at >= 0; at -= 16) {
    const taken = i32x4.add(v128.load(source + at), gains);
    v128.store(target + start + at, i32x4.max_s(v128.load(kept + start + at), taken));
  }
  if (target != kept) memory.copy(target, kept, start);
}

/**
 * target[c] = max(target[c], source[c] + gain), with the corner rounded off where the two lie within `softness`.
 * `shares` gets the slope: how much of the result is owed to the source.
 */
export function offerSoftly(target: usize, source: usize, shares: usize, cells: i32, gain: f32, softness: f32): void {
  const gains = f32x4.splat(gain);
  const soft = f32x4.splat(softness);
  const slope = f32x4.splat(0.5 / softness);
  const zero = f32x4.splat(0);
  const half = f32x4.splat(0.5);
  const one = f32x4.splat(1);
  for (let at = (((cells - 1) & ~3) as isize) << 2; at >= 0; at -= 16) {
    const kept = v128.load(target + at);
    const taken = f32x4.add(v128.load(source + at), gains);
    const share = f32x4.pmin(f32x4.pmax(f32x4.add(half, f32x4.mul(f32x4.sub(taken, kept), slope)), zero), one);
    v128.store(shares + at, share);
    v128.store(target + at, f32x4.pmax(taken, f32x4.add(kept, f32x4.mul(soft, f32x4.mul(share, share)))));
  }
}

/** The way back through `offerSoftly`: moves each cell's share of its flow to the source, and returns how much moved. */
export function returnFlow(target: usize, source: usize, shares: usize, cells: i32): f32 {
  const trickle = f32x4.splat(TRICKLE);
  let total = f32x4.splat(0);
  for (let at: usize = 0, end = (cells as usize) << 2; at < end; at += 16) {
    const flow = v128.load(target + at);
    const moved = f32x4.mul(flow, v128.load(shares + at));
    v128.store(target + at, f32x4.add(f32x4.sub(flow, moved), trickle));
    v128.store(shares + at, moved);
    total = f32x4.add(total, moved);
  }
  // A pass of its own, since a load that straddles two fresh stores would stall.
  for (let at: usize = 0, end = (cells as usize) << 2; at < end; at += 16)
    v128.store(source + at, f32x4.add(v128.load(source + at), v128.load(shares + at)));
  return sumOfLanes(total);
}
