import { listItems, removeItem, saveItem } from '../../storage/rack/items.ts';
import type { Handlers } from '../context/context.ts';

export const rackHandlers = {
  'rack.list': (_, { store }) => store.read(listItems),
  'rack.save': ({ entry, over }, { store }) => store.write((database) => saveItem(database, entry, over)),
  'rack.remove': (read, { store }) => {
    store.write((database) => removeItem(database, read));
    return null;
  },
} satisfies Partial<Handlers>;
