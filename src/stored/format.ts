// Each file here opens one family of records, as any release wrote them, and returns today's type.
// No file outside this folder knows that a record has had another form.
import * as v from 'valibot';

/** Null for a value that is damaged. */
export type Format<T> = (value: unknown, key: string) => T | null;

/** For a record that has only ever had one form. Fields that the schema does not name are kept. */
export function checked<T>(schema: v.GenericSchema<T>): (value: unknown) => T | null {
  return (value) => (v.is(schema, value) ? value : null);
}

/** Null for a missing text too. */
export function parse<T>(key: string, text: string | null, format: Format<T>): T | null {
  let value: unknown;
  try {
    value = JSON.parse(text ?? 'null');
  } catch {
    return null;
  }
  return format(value, key);
}
