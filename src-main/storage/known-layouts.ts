// What the operator has confirmed for the rows of headings that their customers send.
import { knownLayoutSchema } from '../../src-shared/api/inputs.ts';
import type { KnownLayout } from '../../src-shared/parse/order-reading.ts';
import type { Database } from './database.ts';
import { getPreference, setPreference } from './preferences.ts';

const MOST_LAYOUTS = 200;

/** The newest first. One that this version cannot read is only asked about again. */
export function getLayouts(database: Database): KnownLayout[] {
  const { value } = getPreference(database, 'layouts');
  return (Array.isArray(value) ? value : []).flatMap((layout) => knownLayoutSchema.safeParse(layout).data ?? []);
}

export function rememberLayout(database: Database, layout: KnownLayout): void {
  const others = getLayouts(database).filter(({ key }) => key !== layout.key);
  setPreference(database, 'layouts', [layout, ...others].slice(0, MOST_LAYOUTS));
}
