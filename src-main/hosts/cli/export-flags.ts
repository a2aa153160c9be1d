import { EXPORTS, type Flags } from './commands.ts';

type ExportFlag = keyof typeof EXPORTS;

export function wantedExports(flags: Flags): ExportFlag[] {
  return (Object.keys(EXPORTS) as ExportFlag[]).filter((flag) => flags[flag] !== undefined);
}
