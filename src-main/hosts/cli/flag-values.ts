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

/** Neighbours in a list of rolls are seldom further apart than this factor. */
const MOST_RATIO = 10;

/** Whether the comma between two entries may as well be a decimal mark or a thousands mark: `7,5 m` or `1,250`. */
function mayBeOneNumber(before: string, after: string): boolean {
  const [, digits, unit] = /^(\d+)\s*([^\d.]*)$/.exec(after) ?? [];
  if (!/^\d+$/.test(before) || digits === undefined) return false;
  if (digits.length > 3 || (before.length > 3 && digits.length === 3)) return false;
  const ratio = Number(before) / Number(digits);
  return /^(0|.$)/.test(digits) || (unit !== '' && before.length <= 3) || Math.max(ratio, 1 / ratio) > MOST_RATIO;
}

/** A list of sizes. Where a comma has two readings, the user is asked to use semicolons. */
export function sizesFlag(flags: Flags, flag: ValueFlag): string[] | undefined {
  const entries = flags[flag]?.includes(';') ? [] : (flags[flag]?.split(',') ?? []);
  entries.slice(1).forEach((after, index) => {
    const before = entries[index].trim();
    if (!mayBeOneNumber(before, after.trimEnd())) return;
    throw new BadInput(
      `--${flag} is ambiguous: “${before},${after}” may be one number or two. ` +
        `Write “${before},${after};” for one, or “${before}; ${after}” for two.`,
    );
  });
  return listFlag(flags, flag);
}
