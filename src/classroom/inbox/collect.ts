// Accounts for every hand-in and every letter in a chat or a mailbox: it is taken, or it is reported.
import { groups, min } from 'd3';
import { UPDATE_PAGE } from '../../text/failure';
import { formatCount } from '../../text/numbers';
import { idOf, type Assignment } from '../assignment';
import { decodeHandIn, WORK_CODE, type HandInFault } from '../handIn';
import { LONGEST_HAND_IN, MOST_HAND_INS, MOST_LINKS, MOST_UNPACKED } from '../limits';
import type { WorkRecord } from '../records';
import { titleOf } from '../wording';
import { allParts, assignmentsIn, findsIn, type Source } from './finds';
import type { Link } from './links';

export interface Batch {
  readonly assignment: Assignment;
  /** New or not. */
  readonly works: readonly Pick<WorkRecord, 'code' | 'sent'>[];
}

export interface Collected {
  /** Each assignment that got works, in the order of `known`; or else each that a link tells of. */
  readonly batches: readonly Batch[];
  readonly letters: number;
  /** Different works: a link that stands twice is found once. */
  readonly found: number;
  readonly damaged: number;
  /** A sentence for each work that was not taken, and each letter or file that gave none. */
  readonly problems: readonly string[];
  /** Where each letter is that holds only an assignment's link. */
  readonly invitations: readonly string[];
}

/** Enough to name a whole class. */
const MOST_PROBLEMS = MOST_HAND_INS;
const WHOLE = new RegExp(`^${WORK_CODE.source}`);

const UNKNOWN =
  'стосується завдання, якого цей браузер не знає. Вставте поряд посилання на те завдання.';
const ASK_AGAIN = 'Попросіть надіслати її ще раз, найкраще файлом.';
const HAS_WHOLE = 'Ціла робота з цим номером у таблиці є.';
const FAULTS: Record<HandInFault, string> = {
  damaged: 'обрізано або пошкоджено.',
  'too-large': `не прийнято: межа — ${formatCount(LONGEST_HAND_IN)} символів, а після розпакування — ${MOST_UNPACKED / 1000} КБ.`,
  'newer-version': `створено в новішій версії сайту. ${UPDATE_PAGE}`,
};

/** `work1=<assignment>.<number>.`, or null where the link is cut before that. */
const ownerOf = (code: string): string | null => /^\w+=\w{6}\.\d{1,3}\./.exec(code)?.[0] ?? null;

function faultText(fault: HandInFault, link: Link, owners: ReadonlySet<string | null>): string {
  const owner = ownerOf(link.joined);
  const advice = owner && owners.has(owner) ? HAS_WHOLE : ASK_AGAIN;
  const subject = owner ? `роботу № ${owner.split('.')[1]}` : 'роботу';
  return [subject, FAULTS[fault], fault === 'damaged' ? advice : []].flat().join(' ');
}

export function collect(
  sources: readonly Source[],
  known: readonly Assignment[],
  keptFor: (assignment: Assignment) => readonly WorkRecord[],
): Collected {
  const linked = assignmentsIn(sources);
  // A known one stays as it is. Of the links to another, the one for the largest class is taken.
  const assignments = [...known, ...linked.toSorted((a, b) => b.students - a.students)];
  const tables = new Map(
    groups(assignments, idOf).map(([id, [assignment]]) => {
      const works = keptFor(assignment);
      const kept = new Set(works.map(({ code }) => code));
      const standing = new Set(works.filter(({ removed }) => !removed).map(({ code }) => code));
      return [id, { assignment, kept, standing, taken: new Array<string>() }];
    }),
  );
  /** Each whole work with its earliest date: a later letter may quote it. */
  const whole = new Map<string, number | undefined>();
  const faulty = new Map<string, readonly [where: string, HandInFault, Link]>();
  const refused: string[] = [];
  const invitations: string[] = [];

  const stop: string[] = [];
  for (const find of findsIn(sources)) {
    const { where } = find;
    if (whole.size + faulty.size + refused.length >= MOST_LINKS) {
      stop.push(
        `${where}: посилань забагато, межа — ${formatCount(MOST_LINKS)} за раз. Далі нічого не прочитано.`,
      );
      break;
    }
    if ('problem' in find) refused.push(`${where}: ${find.problem}`);
    if ('isInvitation' in find) invitations.push(where);
    if (!('link' in find)) continue;
    const { link, sent } = find;
    const code = WHOLE.exec(link.joined)?.[0] ?? link.written;
    if (whole.has(code)) {
      const earliest = min([whole.get(code), sent], (date) => date);
      whole.set(code, earliest);
      continue;
    }
    const handIn = decodeHandIn(code);
    if (typeof handIn === 'string') {
      // Cut before its number, a link reads the same whoever sent it.
      const key = ownerOf(link.written) ? link.written : `${where} ${link.written}`;
      if (!faulty.has(key)) faulty.set(key, [where, handIn, link]);
      continue;
    }
    whole.set(code, sent);
    const subject = `${where}: робота № ${handIn.number} (${handIn.name})`;
    const table = tables.get(handIn.assignment);
    if (!table) refused.push(`${subject} ${UNKNOWN}`);
    else if (table.kept.has(code)) table.taken.push(code);
    else if (table.standing.size < MOST_HAND_INS) {
      table.taken.push(code);
      table.standing.add(code);
    } else {
      refused.push(
        `${subject} не ввійшла до таблиці «${titleOf(table.assignment)}»: межа — ${formatCount(MOST_HAND_INS)} робіт.`,
      );
    }
  }

  const all = [...tables.values()];
  const owners = new Set(all.flatMap(({ standing }) => [...standing].map(ownerOf)));
  const repeatsWhole = ({ shortened, isCaption, written }: Link): boolean =>
    shortened && isCaption && [...whole.keys()].some((code) => code.startsWith(written));
  const faults = [...faulty.values()].filter(([, , link]) => !repeatsWhole(link));
  const problems = [
    ...stop,
    ...faults.map(([where, fault, link]) => `${where}: ${faultText(fault, link, owners)}`),
    ...refused,
  ];
  const more = problems.length - MOST_PROBLEMS;
  const answered = all.filter(({ taken }) => taken.length > 0);
  const linkedIds = new Set(linked.map(idOf));
  const onlyLinked = all.filter(({ assignment }) => linkedIds.has(idOf(assignment)));
  return {
    batches: (answered.length > 0 ? answered : onlyLinked).map(({ assignment, taken }) => ({
      assignment,
      works: taken.map((code) => ({ code, sent: whole.get(code) })),
    })),
    letters: allParts(sources).filter(({ isLetter }) => isLetter).length,
    invitations,
    found: whole.size + faults.length,
    damaged: faults.filter(([, fault]) => fault === 'damaged').length,
    problems:
      more > 0 ? [...problems.slice(0, MOST_PROBLEMS), `Інших зауважень: ${more}.`] : problems,
  };
}
