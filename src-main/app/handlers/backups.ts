import type { Handlers } from '../context/context.ts';

export const backupHandlers = {
  'backup.list': (_, { store }) => store.backups(),
  'backup.save': async (_, { store, caller }) => {
    const name = `Rollcut backup ${new Date().toLocaleDateString('sv')}.sqlite`;
    return { name: await caller.saveFile({ name, bytes: await store.snapshot() }) };
  },
  'backup.restore': async (source, { store, host }) => {
    await store.restore(source);
    host.log('Restored a backup');
    return null;
  },
} satisfies Partial<Handlers>;
