import { readApart } from '../reading/read-apart.ts';
import { accepted } from './accepted.ts';
import type { Handlers } from '../context/context.ts';

export const orderHandlers = {
  'order.read': async ({ source, choices }, { host }) => accepted(await readApart(host, 'order', source, choices)),
} satisfies Partial<Handlers>;
