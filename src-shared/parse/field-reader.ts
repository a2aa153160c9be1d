import type { Unit } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { excerpt, isBlank, parseCount, parseSize, parseYesNo } from './size.ts';
import type { NumberOptions, SizeOptions } from './size.ts';
import type { Problem, ProblemCode, Result } from '../model/problem.ts';
import type { Measure } from '../model/units.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export interface ReadingContext extends NumberOptions {
  unit: Unit;
  problems: Problem[];
}

/** Reads the fields of one object. A blank or wrong field gives undefined, and a wrong one is noted as a problem. */
export class FieldReader {
  readonly fields: Record<string, unknown>;
  private readonly context: ReadingContext;
  private readonly prefix: string;
  private readonly line?: number;

  constructor(fields: Record<string, unknown>, context: ReadingContext, prefix = '', line?: number) {
    this.fields = fields;
    this.context = context;
    this.prefix = prefix;
    this.line = line;
  }

  report(field: string, code: ProblemCode, params?: Problem['params']): undefined {
    const problem: Problem = { code, field: this.prefix + field };
    if (this.line !== undefined) problem.line = this.line;
    if (params) problem.params = params;
    this.context.problems.push(problem);
  }

  private take<T>(field: string, result: Result<T>): T | undefined {
    return result.ok ? result.value : this.report(field, result.problems[0].code, result.problems[0].params);
  }

  has(field: string): boolean {
    return !isBlank(this.fields[field]);
  }

  group(field: string): FieldReader {
    const value = this.fields[field];
    if (this.has(field) && !isRecord(value)) this.report(field, 'notAnObject');
    return new FieldReader(isRecord(value) ? value : {}, this.context, `${this.prefix}${field}.`);
  }

  list(field: string): unknown[] | undefined {
    const value = this.fields[field];
    if (!this.has(field)) return undefined;
    return Array.isArray(value) ? Array.from(value) : this.report(field, 'notAList');
  }

  requiredSize(field: string, options?: SizeOptions, value = this.fields[field]): Measure {
    const { unit, decimal } = this.context;
    return this.take(field, parseSize(value, unit, { decimal, ...options })) ?? NaN;
  }

  size(field: string, options?: SizeOptions): Measure | undefined {
    return this.has(field) ? this.requiredSize(field, options) : undefined;
  }

  count(field: string, least: number): number | undefined {
    return this.has(field) ? this.take(field, parseCount(this.fields[field], least, this.context)) : undefined;
  }

  yesNo(field: string): boolean | undefined {
    const value = this.fields[field];
    if (typeof value === 'boolean') return value;
    return this.has(field) ? this.take(field, parseYesNo(value)) : undefined;
  }

  text(field: string, limit: number = LIMITS.nameCharacters): string | undefined {
    const value = this.fields[field];
    if (!this.has(field)) return undefined;
    if (typeof value !== 'string' && typeof value !== 'number') return this.report(field, 'notText');
    return String(value).length > limit ? this.report(field, 'textTooLong', { limit }) : String(value);
  }

  choice<T extends string>(field: string, choices: readonly T[]): T | undefined {
    if (!this.has(field)) return undefined;
    const text = excerpt(this.fields[field]);
    const chosen = choices.find((choice) => choice === text.toLowerCase());
    return chosen ?? this.report(field, 'notAChoice', { text, choices: choices.join(', ') });
  }
}
