/** The same entries by rising score, to about seven digits of their range. A typed sort calls no comparison. */
export function byScore<Entry extends { score: number }>(entries: Entry[]): Entry[] {
  const count = entries.length;
  let [least, most] = [Infinity, -Infinity];
  for (const { score } of entries) {
    if (score < least) least = score;
    if (score > most) most = score;
  }
  const scale = most > least ? (2 ** 32 / count - 2) / (most - least) : 0;
  const keys = new Uint32Array(count);
  for (let at = 0; at < count; at++) keys[at] = Math.floor((entries[at].score - least) * scale) * count + at;
  keys.sort();
  const sorted: Entry[] = [];
  for (let at = 0; at < count; at++) sorted.push(entries[keys[at] % count]);
  return sorted;
}
