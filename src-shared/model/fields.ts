// The kinds of field that a job has. Each is a schema that also tells readers and forms what it holds.
import * as z from 'zod/mini';
import { LIMITS } from './limits.ts';

export type ValueKind =
  /** `long` is for a length of roll, which has a limit of its own and is shown in metres or yards. */
  | { kind: 'size'; mayBeZero?: true; long?: true }
  | { kind: 'count'; least: number }
  | { kind: 'amount' }
  | { kind: 'yesNo' }
  /** Text only labels things, so losing it changes no cut. */
  | { kind: 'text'; limit: number }
  | { kind: 'choice'; choices: readonly string[] };

export type Fields = Record<string, Field>;
type Kind = ValueKind | { kind: 'group'; fields: Fields } | { kind: 'list'; of: Field; limit: number };
export type Field = Kind & { optional?: true; default?: unknown };

const kinds = new WeakMap<object, Kind>();

function ofKind<Schema extends object>(schema: Schema, kind: Kind): Schema {
  kinds.set(schema, kind);
  return schema;
}

export const size = ofKind(z.number().check(z.positive()), { kind: 'size' });
export const margin = ofKind(z.number().check(z.nonnegative()), { kind: 'size', mayBeZero: true });
export const rollLength = ofKind(z.number().check(z.positive()), { kind: 'size', long: true });
export const amount = ofKind(z.number().check(z.nonnegative()), { kind: 'amount' });
export const yesNo = ofKind(z.boolean(), { kind: 'yesNo' });
export const name = text(LIMITS.nameCharacters);

export function count(least: number): z.ZodMiniNumberFormat {
  return ofKind(z.int().check(z.minimum(least)), { kind: 'count', least });
}

export function text(limit: number): z.ZodMiniString<string> {
  return ofKind(z.string().check(z.maxLength(limit)), { kind: 'text', limit });
}

export function choice<const Choice extends string>(choices: readonly Choice[]): z.ZodMiniType<Choice, Choice> {
  return ofKind(z.enum(choices) as z.ZodMiniType as z.ZodMiniType<Choice, Choice>, { kind: 'choice', choices });
}

export function list<Entry extends z.ZodMiniType>(entry: Entry, limit: number): z.ZodMiniArray<Entry> {
  return ofKind(z.array(entry).check(z.maxLength(limit)), { kind: 'list', of: fieldOf(entry), limit });
}

function fieldOf(schema: z.core.$ZodType): Field {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === 'optional') return { ...fieldOf(def.innerType), optional: true };
  if (def.type === 'default') return { ...fieldOf(def.innerType), default: def.defaultValue };
  return def.type === 'object' ? { kind: 'group', fields: fieldsOf(def) } : kinds.get(schema)!;
}

/** An object's fields as plain data, in the order of its schema. */
export function fieldsOf<Shape extends z.core.$ZodShape>({ shape }: { shape: Shape }): Record<keyof Shape, Field> {
  const fields = Object.entries(shape).map(([key, schema]) => [key, fieldOf(schema)]);
  return Object.fromEntries(fields) as Record<keyof Shape, Field>;
}
