// Who has handed in. A number in the list is not a person: two may give one, and one may try twice.
import { group, groups, range, sort } from 'd3';
import type { Grade } from './grade';
import type { Student } from './handIn';
import type { WorkRecord } from './records';

type Work = Grade & Pick<WorkRecord, 'removed' | 'sent'>;

export interface RosterRow extends Work {
  /** This is the try that counts for its author. */
  readonly stands: boolean;
  /** Equal for the works of one person. */
  readonly author: string;
  /** The codes of its author's works that carry a merge, removed ones too. */
  readonly merged: readonly string[];
  /** What a teacher should look at. */
  readonly remarks: readonly string[];
}

/** Equal for a name in another case or order, or with another apostrophe. */
function nameKey(name: string): string {
  const words = name
    .toLowerCase()
    .replace(/['’ʼ`]/g, '')
    .split(/[\s.,]+/);
  return words.filter(Boolean).sort().join(' ');
}

export const personOf = ({ number, name }: Student): string => `${number} ${nameKey(name)}`;

/** Each person with the one that they are counted as: themselves, unless the teacher has merged them. */
function authorsOf(works: readonly Grade[]): Map<string, string> {
  const authors = new Map(works.map((work) => [personOf(work), personOf(work)]));
  for (const work of works) {
    for (const name of work.sameAs ?? []) {
      const from = authors.get(personOf(work));
      const to = authors.get(personOf({ ...work, name }));
      for (const [person, author] of authors) if (to && author === from) authors.set(person, to);
    }
  }
  return authors;
}

/** A person's tries by their letters' dates, or else as they were added, which proves no order. */
function inOrder(tries: readonly Work[]): { tries: readonly Work[]; isOrdered: boolean } {
  const dates = new Set(tries.map(({ sent }) => sent));
  if (dates.has(undefined)) return { tries, isOrdered: false };
  return { tries: sort(tries, ({ sent }) => sent), isOrdered: dates.size === tries.length };
}

/**
 * `works` come in the order in which they were added, and leave in the order of the list, without the
 * removed. The first finished try stands, since its ending shows the answers; with none finished, the last.
 */
export function rosterOf(works: readonly Work[]): RosterRow[] {
  // A merge outlasts the removal of the work that holds it.
  const authors = authorsOf(works);
  const authorOf = (work: Work): string => authors.get(personOf(work)) ?? '';
  const merges = group(
    works.filter(({ sameAs = [] }) => sameAs.length > 0),
    authorOf,
  );
  const people = groups(
    works.filter(({ removed }) => !removed),
    authorOf,
  );
  const firsts = people.map(([, [first]]) => first);
  const byNumber = group(firsts, ({ number }) => number);
  const byName = group(firsts, ({ name }) => nameKey(name));
  const rows = people.flatMap(([author, added]) => {
    const [{ number, name }] = added;
    const { tries, isOrdered } = inOrder(added);
    const merged = merges.get(author)?.map(({ code }) => code) ?? [];
    const standing = tries.find(({ finished }) => finished) ?? tries.at(-1);
    const elsewhere = byName.get(nameKey(name))?.find((other) => other.number !== number);
    return tries.map((work, at) => {
      const stands = work === standing;
      const which = isOrdered
        ? `спроба ${at + 1} із ${tries.length}`
        : `одна з ${tries.length} спроб (порядок невідомий)`;
      const remarks = [
        byNumber.get(number)?.length !== 1 && 'цей номер указали різні люди',
        elsewhere !== undefined && `таке саме ім’я є під № ${elsewhere.number}`,
        tries.length > 1 && `${which}, ${stands ? 'зарахована' : 'не зарахована'}`,
        !work.finished && 'роботу не завершено',
      ];
      return { ...work, author, merged, stands, remarks: remarks.filter((each) => each !== false) };
    });
  });
  return rows.sort((a, b) => a.number - b.number);
}

/** A number past the list's end shows that the class was set again for more. */
export function classSize(works: readonly Student[], students: number): number {
  return Math.max(students, ...works.map(({ number }) => number));
}

export function missingFrom(works: readonly Student[], students: number): number[] {
  const present = new Set(works.map(({ number }) => number));
  return range(1, classSize(works, students) + 1).filter((number) => !present.has(number));
}
