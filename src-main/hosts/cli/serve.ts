import { serve } from '../browser/serve.ts';
import type { Arguments } from './arguments.ts';
import { numberFlag, wholeBetween } from './flag-values.ts';

export function serveCommand({ flags }: Arguments): Promise<void> {
  const port = numberFlag(flags, 'port', wholeBetween(0, 65_535));
  return serve({ port, dataDir: flags['data-dir'], open: !flags['no-open'] });
}
