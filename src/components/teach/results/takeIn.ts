import { sum } from 'd3';
import type { Assignment } from '../../../classroom/assignment';
import { collect, type Collected } from '../../../classroom/inbox/collect';
import { takeApart } from '../../../classroom/inbox/parts';
import { MOST_PASTED } from '../../../classroom/limits';
import { failureText, throwAsFileError } from '../../../text/failure';
import { isProgress } from '../../../stored/progressFile';
import { readBackup, type Backup } from '../backup';
import { worksOf } from '../works';
import { storeBatch, type StoredBatch } from './storeBatch';

const TOO_MUCH = `За раз можна додати до ${MOST_PASTED / 2 ** 20} МБ. Нічого не додано: виберіть менше файлів.`;

export interface Intake extends Omit<Collected, 'batches'> {
  readonly batches: readonly StoredBatch[];
}

async function sourceOf(item: File | string): Promise<Backup> {
  const file = typeof item === 'string' ? undefined : item.name;
  try {
    const content =
      typeof item === 'string'
        ? item
        : new Uint8Array(await item.arrayBuffer().catch(throwAsFileError));
    const source = await takeApart(content);
    return { file, ...(isProgress(source.text) ? readBackup(source.text) : source) };
  } catch (error) {
    return { file, text: '', problem: `не прочитано. ${failureText(error, navigator.onLine)}` };
  }
}

/** Reads pasted texts and files, and stores the works in them. A bad one never stops the rest. */
export async function takeIn(
  items: readonly (File | string)[],
  known: readonly Assignment[],
): Promise<Intake> {
  if (sum(items, (item) => (typeof item === 'string' ? item.length : item.size)) > MOST_PASTED) {
    return { ...collect([], [], worksOf), batches: [], problems: [TOO_MUCH] };
  }
  const sources = await Promise.all(items.map(sourceOf));
  const collected = collect(sources, known, worksOf);
  return { ...collected, batches: collected.batches.map((batch) => storeBatch(batch, sources)) };
}
