import { BadInput } from './bad-input.ts';
import type { Flags, ValueFlag } from './commands.ts';

interface Range {
  /** Finishes the sentence `--flag must be …`. */
  wanted: string;
  holds(value: number): boolean;
}

export const NOT_NEGATIVE: Range = { wanted: 'a number, zero or more', holds: (value) => value >= 0 };

export function wholeBetween(least: number, most: number): Range {
  return {
    wanted: `a whole number from ${least} to ${most}`,
    holds: (value) => Number.isInteger(value) && value >= least && value <= most,
  };
}

/** Takes a decimal comma too, but not `1,250`, which has two readings. */
export function numberIn(text: string, flag: ValueFlag, { wanted, holds }: Range): number {
  const digits = text.trim().replace(/,(?!\d{3}$)/, '.');
  const value = /^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/.test(digits) ? Number(digits) : NaN;
  if (!holds(value)) throw new BadInput(`--${flag} must be ${wanted}, not “${text}”.`);
  return value;
}

export function numberFlag(flags: Flags, flag: ValueFlag, range: Range): number | undefined {
  return flags[flag] === undefined ? undefined : numberIn(flags[flag], flag, range);
}

export function choiceIn<T extends string>(text: string, flag: ValueFlag, choices: readonly T[]): T {
  const chosen = choices.find((choice) => choice.toLowerCase() === text.trim().toLowerCase());
  if (chosen === undefined) throw new BadInput(`--${flag} must be one of ${choices.join(', ')}, not “${text}”.`);
  return chosen;
}

export function choiceFlag<T extends string>(flags: Flags, flag: ValueFlag, choices: readonly T[]): T | undefined {
  return flags[flag] === undefined ? undefined : choiceIn(flags[flag], flag, choices);
}

/** Commas divide a list, unless semicolons do, which leaves the comma free as a decimal mark. */
export function listFlag(flags: Flags, flag: ValueFlag): string[] | undefined {
  const text = flags[flag];
  return text
    ?.replace(/;\s*$/, '')
    .split(text.includes(';') ? ';' : ',')
    .map((entry) => entry.trim());
}
