import type { Field, Fields } from './fields.ts';

/** A copy of a job, or of a part of one, with every size changed. */
export function mapSizes<Part extends object>(fields: Fields, part: Part, change: (size: number) => number): Part {
  const changed = (field: Field, value: unknown): unknown => {
    if (field.kind === 'group') return mapSizes(field.fields, value as object, change);
    if (field.kind === 'list') return (value as unknown[]).map((entry) => changed(field.of, entry));
    return field.kind === 'size' ? change(value as number) : value;
  };
  const copy = { ...part } as Record<string, unknown>;
  for (const key in copy) if (copy[key] !== undefined && key in fields) copy[key] = changed(fields[key], copy[key]);
  return copy as Part;
}
