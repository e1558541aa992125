import { sum } from 'd3';
import type { Assignment } from '../../../classroom/assignment';
import { collect, type Collected } from '../../../classroom/inbox/collect';
import { partsOf, textOf } from '../../../classroom/inbox/parts';
import { MOST_PASTED } from '../../../classroom/limits';
import { failureText, throwAsFileError } from '../../../text/failure';
import { isProgress } from '../../views/progressFile/format';
import { keepAssignment } from '../assignments';
import { readBackup, type Backup } from '../backup';
import { addWorks, worksOf } from '../works';

const TOO_MUCH = `За раз можна додати до ${MOST_PASTED / 2 ** 20} МБ. Нічого не додано: виберіть менше файлів.`;

async function sourceOf(item: File | string): Promise<Backup> {
  const file = typeof item === 'string' ? undefined : item.name;
  try {
    const content =
      typeof item === 'string'
        ? item
        : new Uint8Array(await item.arrayBuffer().catch(throwAsFileError));
    const text = textOf(content);
    return {
      file,
      ...(isProgress(text) ? readBackup(text) : { text, parts: await partsOf(content) }),
    };
  } catch (error) {
    return { file, text: '', problem: `не прочитано. ${failureText(error, navigator.onLine)}` };
  }
}

/** Reads pasted texts and files, and stores the works in them. A bad one never stops the rest. */
export async function takeIn(
  items: readonly (File | string)[],
  known: readonly Assignment[],
): Promise<Collected> {
  if (sum(items, (item) => (typeof item === 'string' ? item.length : item.size)) > MOST_PASTED) {
    return { ...collect([], [], worksOf), problems: [TOO_MUCH] };
  }
  const sources = await Promise.all(items.map(sourceOf));
  const marks = new Map(
    sources.flatMap(({ works = [] }) => works.map((work) => [work.code, work])),
  );
  const collected = collect(sources, known, worksOf);
  for (const { assignment, added } of collected.batches) {
    keepAssignment(assignment);
    addWorks(assignment, added, marks);
  }
  // A copy brings back the removed works too, but not into the table.
  const batches = collected.batches.map(({ assignment, added }) => ({
    assignment,
    added: added.filter((code) => !marks.get(code)?.removed),
  }));
  const removed = sum(
    collected.batches,
    ({ added }, at) => added.length - batches[at].added.length,
  );
  return { ...collected, batches, removed: collected.removed + removed };
}
