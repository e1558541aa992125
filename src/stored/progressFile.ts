// Version 1 of the progress file: the stored records, by their keys.
import * as v from 'valibot';
import { UPDATE_PAGE } from '../text/failure';
import { familyOf, type Family } from './families';

const FORMAT = 'radial-routes-progress';
/** Several times what a browser lets a site store. */
export const MOST_PROGRESS_BYTES = 20 * 2 ** 20;

const Head = v.object({ format: v.literal(FORMAT), version: v.number() });
const Version1 = v.object({ version: v.literal(1), records: v.record(v.string(), v.unknown()) });

export interface KeyedRecord {
  readonly key: string;
  readonly value: unknown;
  readonly family: Family;
}

export function isProgress(text: string): boolean {
  return text.slice(0, 100).includes(`"${FORMAT}"`);
}

export function writeProgress(entries: readonly Omit<KeyedRecord, 'family'>[]): string {
  const records = Object.fromEntries(entries.map(({ key, value }) => [key, value]));
  // Escaped, so that a bare replacement character always means a damaged file.
  return JSON.stringify({ format: FORMAT, version: 1, records }).replaceAll('\ufffd', '\\ufffd');
}

/** All the file's records, or a sentence on why none can be taken. */
export function readProgress(text: string): KeyedRecord[] | string {
  const foreign = 'Це не файл поступу. Потрібен файл, збережений кнопкою «Зберегти поступ».';
  const damaged = 'Файл пошкоджений або збережений не повністю. Збережіть його ще раз.';
  const newer = `Файл створено в новішій версії сайту. ${UPDATE_PAGE}`;
  // An editor may have saved it again in another encoding.
  if (text.includes('\0') || (text.includes('\ufffd') && text.includes(FORMAT))) {
    return 'Файл не в кодуванні UTF-8. Збережіть поступ ще раз і не змінюйте файлу.';
  }
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    return text.includes(FORMAT) ? damaged : foreign;
  }
  if (!v.is(Head, file)) return foreign;
  if (file.version > 1) return newer;
  if (!v.is(Version1, file)) return damaged;

  const entries: KeyedRecord[] = [];
  for (const [key, stored] of Object.entries(file.records)) {
    const family = familyOf(key);
    const named = `Запис «${key.slice(0, 60)}»`;
    if (!family) return `${named} невідомий: файл змінено або створено в новішій версії сайту.`;
    const value = family.open(stored, key);
    if (value === null) return `${named} (${family.title}) пошкоджено.`;
    entries.push({ key, value, family });
  }
  return entries;
}
