// Dense vector loops, two doubles at a time. Every vector has room for an even number of entries.

export function addressOf(vector: StaticArray<f64>, index: i32 = 0): usize {
  return changetype<usize>(vector) + ((index as usize) << 3);
}

/** The array itself if it holds `size` entries, or else a larger copy. */
export function grown<T>(array: StaticArray<T>, size: i32): StaticArray<T> {
  if (array.length >= size) return array;
  const larger = new StaticArray<T>(size + (size >> 1) + 2);
  memory.copy(changetype<usize>(larger), changetype<usize>(array), (array.length as usize) * sizeof<T>());
  return larger;
}

export function copy<T>(target: StaticArray<T>, source: StaticArray<T>, size: i32): void {
  memory.copy(changetype<usize>(target), changetype<usize>(source), (size as usize) * sizeof<T>());
}

export function clear(vector: usize, size: i32): void {
  const zero = f64x2.splat(0);
  for (let at: usize = 0, end = (size as usize) << 3; at < end; at += 16) v128.store(vector + at, zero);
}

export function addScaled(target: usize, source: usize, factor: f64, size: i32): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0, end = (size as usize) << 3; at < end; at += 16) {
    v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.mul(factors, v128.load(source + at))));
  }
}

export function dot(left: usize, right: usize, size: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let at: usize = 0;
  const end = (size as usize) << 3;
  for (; at + 16 < end; at += 32) {
    even = f64x2.add(even, f64x2.mul(v128.load(left + at), v128.load(right + at)));
    odd = f64x2.add(odd, f64x2.mul(v128.load(left + at, 16), v128.load(right + at, 16)));
  }
  if (at < end) even = f64x2.add(even, f64x2.mul(v128.load(left + at), v128.load(right + at)));
  even = f64x2.add(even, odd);
  return f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
}
