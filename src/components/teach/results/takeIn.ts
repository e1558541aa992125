import { sum } from 'd3';
import type { Assignment } from '../../../classroom/assignment';
import { collect, type Collected, type Source } from '../../../classroom/inbox/collect';
import { partsOf, textOf } from '../../../classroom/inbox/parts';
import { MOST_PASTED } from '../../../classroom/limits';
import { failureText, throwAsFileError } from '../../../text/failure';
import { keepAssignment } from '../assignments';
import { addWorks, worksOf } from '../works';

const TOO_MUCH = `За раз можна додати до ${MOST_PASTED / 2 ** 20} МБ. Нічого не додано: виберіть менше файлів.`;

async function sourceOf(item: File | string): Promise<Source> {
  const file = typeof item === 'string' ? undefined : item.name;
  try {
    const content =
      typeof item === 'string'
        ? item
        : new Uint8Array(await item.arrayBuffer().catch(throwAsFileError));
    return { file, text: textOf(content), parts: await partsOf(content) };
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
  const collected = collect(await Promise.all(items.map(sourceOf)), known, worksOf);
  for (const { assignment, added } of collected.batches) {
    keepAssignment(assignment);
    addWorks(assignment, added);
  }
  return collected;
}
