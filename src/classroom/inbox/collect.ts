// Accounts for every hand-in in a chat or a mailbox: it is added, repeats another, or is reported.
import { UPDATE_PAGE } from '../../text/failure';
import { formatCount } from '../../text/numbers';
import { decodeAssignment, idOf, type Assignment } from '../assignment';
import { decodeHandIn, WORK_CODE, type HandInFault } from '../handIn';
import { LONGEST_HAND_IN, MOST_HAND_INS, MOST_LINKS, MOST_UNPACKED } from '../limits';
import type { WorkRecord } from '../records';
import { titleOf } from '../wording';
import type { Part } from './parts';
import { assignmentCodesIn, workLinksIn, type Link } from './links';

export interface Source {
  /** Absent for pasted text. */
  readonly file?: string;
  readonly text: string;
  readonly parts?: readonly Part[];
  /** What to say if it gives nothing. */
  readonly problem?: string;
}

interface Batch {
  readonly assignment: Assignment;
  readonly added: readonly string[];
}

export interface Collected {
  /** Each assignment that got works, in the order of `known`; or else each that a link tells of. */
  readonly batches: readonly Batch[];
  /** Different works: a link that stands twice is found once. */
  readonly found: number;
  /** Those of them that were in a table already. */
  readonly repeated: number;
  /** Those that the teacher has taken out of one. They stay out. */
  readonly removed: number;
  readonly damaged: number;
  /** A sentence for each work that was not taken. */
  readonly problems: readonly string[];
}

const MOST_PROBLEMS = 50;
/** Works of any further assignment are reported as unknown. */
const MOST_ASSIGNMENTS = 200;
const WHOLE = new RegExp(`^${WORK_CODE.source}`);

const NO_WORKS =
  'немає жодної роботи. Посилання на роботу містить «work1=». Архів спершу розпакуйте.';
const UNKNOWN =
  'стосується завдання, якого цей браузер не знає. Вставте поряд посилання на те завдання.';
const ASK_AGAIN = 'Попросіть надіслати її ще раз, найкраще файлом.';
const HAS_WHOLE = 'Ціла робота з цим номером у таблиці є.';
const FAULTS: Record<HandInFault, string> = {
  damaged: 'обрізано або пошкоджено.',
  'too-large': `не прийнято: межа — ${formatCount(LONGEST_HAND_IN)} символів, а після розпакування — ${MOST_UNPACKED / 1000} КБ.`,
  'newer-version': `створено в новішій версії сайту. ${UPDATE_PAGE}`,
};

/** A copied chat often holds the teacher's own link, which serves on another device. */
function linkedIn(sources: readonly Source[]): Assignment[] {
  const codes = new Set<string>();
  for (const { text } of sources.flatMap((source) => [source, ...(source.parts ?? [])])) {
    for (const code of assignmentCodesIn(text)) if (codes.size < MOST_ASSIGNMENTS) codes.add(code);
  }
  return [...codes].flatMap((code) => {
    const read = decodeAssignment(code);
    return 'assignment' in read ? read.assignment : [];
  });
}

/** A known one stays as it is. Of the links to another, the one for the largest class is taken. */
function byId(
  known: readonly Assignment[],
  linked: readonly Assignment[],
): Map<string, Assignment> {
  const all = new Map<string, Assignment>();
  for (const each of [...known, ...linked.toSorted((a, b) => b.students - a.students)]) {
    if (!all.has(idOf(each))) all.set(idOf(each), each);
  }
  return all;
}

/** Each link with its place. A file or an attachment that gives none has a sentence instead. */
function* placedLinks(sources: readonly Source[]): Generator<readonly [string, Link | string]> {
  for (const { file, text, parts = [], problem } of sources) {
    const at = (line: number): string => (file ? `Файл «${file}», рядок ${line}` : `Рядок ${line}`);
    // An assignment's own link is worth pasting alone.
    let isEmpty = linkedIn([{ text, parts }]).length === 0;
    for (const link of workLinksIn(text)) {
      isEmpty = false;
      yield [at(link.line), link];
    }
    for (const part of parts) {
      const place = part.name ? `${at(part.line)}, вкладення «${part.name}»` : at(part.line);
      const found: (Link | string)[] = part.problem ? [part.problem] : [...workLinksIn(part.text)];
      if (part.name && found.length === 0) found.push(NO_WORKS);
      for (const each of found) yield [place, each];
      isEmpty &&= found.length === 0;
    }
    if (isEmpty) yield [file ? `Файл «${file}»` : 'Вставлений текст', problem ?? NO_WORKS];
  }
}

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
  const linked = linkedIn(sources);
  const tables = new Map(
    [...byId(known, linked)].map(([id, assignment]) => {
      const works = keptFor(assignment);
      const codesOf = (removed: boolean): Set<string> =>
        new Set(works.filter((work) => Boolean(work.removed) === removed).map(({ code }) => code));
      const [kept, out] = [codesOf(false), codesOf(true)];
      return [id, { assignment, kept, out, added: new Array<string>(), met: false }];
    }),
  );
  const whole = new Set<string>();
  const faulty = new Map<string, readonly [place: string, HandInFault, Link]>();
  const refused: string[] = [];
  let [repeated, removed] = [0, 0];

  const stop: string[] = [];
  for (const [place, link] of placedLinks(sources)) {
    if (whole.size + faulty.size + refused.length >= MOST_LINKS) {
      stop.push(
        `${place}: посилань забагато, межа — ${formatCount(MOST_LINKS)} за раз. Далі нічого не прочитано.`,
      );
      break;
    }
    if (typeof link === 'string') {
      refused.push(`${place}: ${link}`);
      continue;
    }
    const code = WHOLE.exec(link.joined)?.[0] ?? link.written;
    if (whole.has(code)) continue;
    const handIn = decodeHandIn(code);
    if (typeof handIn === 'string') {
      // Cut before its number, a link reads the same whoever sent it.
      const key = ownerOf(link.written) ? link.written : `${place} ${link.written}`;
      if (!faulty.has(key)) faulty.set(key, [place, handIn, link]);
      continue;
    }
    whole.add(code);
    const subject = `${place}: робота № ${handIn.number} (${handIn.name})`;
    const table = tables.get(handIn.assignment);
    if (!table) {
      refused.push(`${subject} ${UNKNOWN}`);
      continue;
    }
    table.met = true;
    if (table.kept.has(code)) repeated++;
    else if (table.out.has(code)) removed++;
    else if (table.kept.size + table.added.length < MOST_HAND_INS) table.added.push(code);
    else {
      refused.push(
        `${subject} не ввійшла до таблиці «${titleOf(table.assignment)}»: межа — ${formatCount(MOST_HAND_INS)} робіт.`,
      );
    }
  }

  const all = [...tables.values()];
  const owners = new Set(all.flatMap(({ kept, added }) => [...kept, ...added].map(ownerOf)));
  const repeatsWhole = ({ shortened, isCaption, written }: Link): boolean =>
    shortened && isCaption && [...whole].some((code) => code.startsWith(written));
  const faults = [...faulty.values()].filter(([, , link]) => !repeatsWhole(link));
  const problems = [
    ...stop,
    ...faults.map(([place, fault, link]) => `${place}: ${faultText(fault, link, owners)}`),
    ...refused,
  ];
  const more = problems.length - MOST_PROBLEMS;
  const answered = all.filter(({ met }) => met);
  const linkedIds = new Set(linked.map(idOf));
  const told = all.filter(({ assignment }) => linkedIds.has(idOf(assignment)));
  return {
    batches: (answered.length > 0 ? answered : told).map(({ assignment, added }) => ({
      assignment,
      added,
    })),
    found: whole.size + faults.length,
    repeated,
    removed,
    damaged: faults.filter(([, fault]) => fault === 'damaged').length,
    problems:
      more > 0 ? [...problems.slice(0, MOST_PROBLEMS), `Інших зауважень: ${more}.`] : problems,
  };
}
