import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { freeLength } from '../../../src-shared/model/rack.ts';
import { fromMeasure } from '../../../src-shared/model/units.ts';
import { parseStock } from '../../../src-shared/parse/stock-reading.ts';
import { translator } from '../../../src-shared/text/translate.ts';
import { getPlan } from '../../storage/plans.ts';
import { addEntries } from '../../storage/rack/import.ts';
import { listItems, removeItem, saveItem, usedUpNames } from '../../storage/rack/items.ts';
import { listRolls } from '../../storage/rack/saved-rolls.ts';
import { Refusal } from '../../storage/refusal.ts';
import { offcutLabels } from '../../usecases/export.ts';
import type { Handlers } from '../context/context.ts';
import { readApart } from '../reading/read-apart.ts';
import { accepted } from './accepted.ts';
import { settingsOptions } from './documents.ts';

export const rackHandlers = {
  'rack.list': (_, { store }) => store.read(listItems),
  'rack.usedUp': (_, { store }) => store.read(usedUpNames),
  'rack.save': ({ entry, over }, { store }) => store.write((database) => saveItem(database, entry, over)),
  'rack.remove': (read, { store }) => {
    store.write((database) => removeItem(database, read));
    return null;
  },
  'rack.read': async ({ source, choices }, { host }) => accepted(await readApart(host, 'stock', source, choices)),
  'rack.add': ({ unit, entries }, { store }) => {
    accepted(
      parseStock(
        entries.map((entry) => ({ ...entry, id: undefined })),
        unit,
      ),
    );
    store.write((database) => addEntries(database, unit, entries));
    return null;
  },
  'rack.export': async ({ language }, { store, caller }) => {
    const { writeRackList } = await import('../../documents/lists/rack-list.ts');
    const rows = store.read((database) => [...listRolls(database), ...listItems(database)]);
    const name = `${translator(language)('rack.fileName')} ${new Date().toLocaleDateString('sv')}.csv`;
    return { name: await caller.saveFile({ name, bytes: new TextEncoder().encode(writeRackList(rows, language)) }) };
  },
  'rack.printLabels': async ({ ids, planId, language }, { store, caller }) => {
    const leftBy = planId === undefined ? undefined : store.read((database) => getPlan(database, planId));
    const origin = leftBy && {
      from: leftBy.job.name ?? leftBy.job.reference,
      planNumber: planNumber(leftBy.job, leftBy.plan),
    };
    const labels = store
      .read(listItems)
      .filter(({ id }) => ids.includes(id))
      .map((item) => {
        const { name: id, unit, roll } = item;
        return {
          id,
          unit,
          material: roll.material,
          width: roll.width,
          length: fromMeasure(freeLength(item), unit),
          ...origin,
        };
      });
    if (labels.length === 0) throw new Refusal('notFound');
    await caller.printFile(await offcutLabels(labels, { ...settingsOptions(store), locale: language }));
    return null;
  },
} satisfies Partial<Handlers>;
