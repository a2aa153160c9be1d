import { readOrder } from '../../usecases/read-order.ts';
import { accepted } from './accepted.ts';
import type { Handlers } from '../context/context.ts';

export const orderHandlers = {
  'order.read': async ({ source, choices }) => accepted(await readOrder(source, choices)),
} satisfies Partial<Handlers>;
