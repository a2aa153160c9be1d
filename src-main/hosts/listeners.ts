import type { Bridge, EventMessage, EventName } from '../../src-shared/api/index.ts';

/** The page's side of events, for both bridges. */
export function createListeners(): { on: Bridge['on']; emit(message: EventMessage): void } {
  const listeners = new Set<{ event: EventName; listener: (payload: never) => void }>();
  return {
    on(event, listener) {
      const entry = { event, listener };
      listeners.add(entry);
      return () => void listeners.delete(entry);
    },
    emit({ event, payload }) {
      // Each in its own turn, so that one listener's fault reaches neither the others nor the call.
      for (const entry of listeners) if (entry.event === event) queueMicrotask(() => entry.listener(payload as never));
    },
  };
}
