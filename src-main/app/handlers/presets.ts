import { deletePreset, listPresets, savePreset } from '../../storage/presets.ts';
import { listRolls, saveRoll } from '../../storage/rack/saved-rolls.ts';
import type { Handlers } from '../context/context.ts';

export const presetHandlers = {
  'rolls.list': (_, { store }) => store.read(listRolls),
  'rolls.save': ({ preset, over }, { store }) => store.write((database) => saveRoll(database, preset, over)),
  'rolls.delete': (read, { store }) => {
    store.write((database) => deletePreset(database, 'roll', read));
    return null;
  },
  'machines.list': (_, { store }) => store.read((database) => listPresets(database, 'machine')),
  'machines.save': ({ preset, over }, { store }) =>
    store.write((database) => savePreset(database, 'machine', preset, over)),
  'machines.delete': (read, { store }) => {
    store.write((database) => deletePreset(database, 'machine', read));
    return null;
  },
} satisfies Partial<Handlers>;
