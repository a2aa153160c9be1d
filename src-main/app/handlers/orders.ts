import type { KnownLayout } from '../../../src-shared/parse/order-reading.ts';
import { getLayouts, rememberLayout } from '../../storage/known-layouts.ts';
import type { Store } from '../../storage/store.ts';
import { readApart } from '../reading/read-apart.ts';
import { accepted } from './accepted.ts';
import type { Handlers } from '../context/context.ts';

/** Orders are read even where the database cannot be. */
function knownLayouts(store: Store): KnownLayout[] {
  try {
    return store.read(getLayouts);
  } catch {
    return [];
  }
}

export const orderHandlers = {
  'order.read': async ({ source, choices, recall }, { host, store }) =>
    accepted(await readApart(host, 'order', source, { ...choices, layouts: recall ? knownLayouts(store) : [] })),
  'order.rememberLayout': (layout, { store }) => {
    store.write((database) => rememberLayout(database, layout));
    return null;
  },
} satisfies Partial<Handlers>;
