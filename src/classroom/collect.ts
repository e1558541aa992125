// Finds hand-ins in any text, such as a copied chat.
import { formatCount } from '../text/numbers';
import { decodeAssignment, idOf, type Assignment } from './assignment';
import { decodeHandIn, type HandInFault } from './handIn';
import { LONGEST_HAND_IN, MOST_HAND_INS, MOST_UNPACKED } from './limits';
import { titleOf } from './wording';

export interface Source {
  /** Absent for pasted text. */
  readonly file?: string;
  readonly text: string;
}

export interface Collected {
  readonly added: readonly string[];
  /** A sentence for each hand-in that was not taken. */
  readonly problems: readonly string[];
}

/** It ends at the checksum, so that a full stop or a word straight after a link is left out. */
const HAND_IN = /work\d+(?:=|%3D)(?:\w{6}\.\d+\.[\w-]+\.[a-z\d]{6}|[\w.-]*)/g;
const ANSWERED = /work1(?:=|%3D)(\w{6})\./g;
const ASSIGNMENT = /[?&]set=(\d+\.[\w-]+\.[a-z\d]{6})/g;
const MOST_PROBLEMS = 50;
const MOST_ASSIGNMENTS = 20;

const NO_WORKS =
  'немає жодної роботи. Посилання на роботу містить «work1=». Архів спершу розпакуйте.';
const UNKNOWN = 'завдання, якого цей браузер не знає. Вставте поряд посилання на те завдання.';
const FAULTS: Record<HandInFault, string> = {
  damaged: 'обрізано або пошкоджено. Попросіть надіслати її ще раз, найкраще файлом.',
  'too-large': `не прийнято: межа — ${formatCount(LONGEST_HAND_IN)} символів, а після розпакування — ${MOST_UNPACKED / 1000} КБ.`,
  'newer-version': 'створено в новішій версії сайту. Оновіть сторінку.',
};

/** A copied chat often holds the teacher's own link, which serves on another device. */
function assignmentsIn(text: string): Assignment[] {
  const codes = new Set(Array.from(text.matchAll(ASSIGNMENT), ([, code]) => code));
  return [...codes].slice(0, MOST_ASSIGNMENTS).flatMap((code) => {
    const read = decodeAssignment(code);
    return 'assignment' in read ? read.assignment : [];
  });
}

/** The assignment that these texts are about. Of several, the earliest in `known` wins. */
export function assignmentFor(
  sources: readonly Source[],
  known: readonly Assignment[],
): Assignment | null {
  const text = sources.map((source) => source.text).join('\n');
  const answered = new Set(Array.from(text.matchAll(ANSWERED), ([, id]) => id));
  const linked = assignmentsIn(text);
  return (
    [...known, ...linked].find((each) => answered.has(idOf(each))) ??
    linked.at(0) ??
    known.at(0) ??
    null
  );
}

/** Each hand-in as written, with its place; a source that has none comes as null. */
function* handInsIn(
  sources: readonly Source[],
): Generator<readonly [place: string, code: string | null]> {
  for (const { file, text } of sources) {
    const named = file === undefined ? null : `Файл «${file}»`;
    let [line, offset, isEmpty] = [1, 0, true];
    for (const { 0: written, index } of text.matchAll(HAND_IN)) {
      for (; offset < index; offset++) line += Number(text[offset] === '\n');
      isEmpty = false;
      yield [named ? `${named}, рядок ${line}` : `Рядок ${line}`, written.replace('%3D', '=')];
    }
    if (isEmpty) yield [named ?? 'Вставлений текст', null];
  }
}

/** `known` serves to name the assignment that a stray hand-in belongs to. */
export function collect(
  sources: readonly Source[],
  assignment: Assignment | null,
  kept: readonly string[],
  known: readonly Assignment[],
): Collected {
  const id = assignment && idOf(assignment);
  const titles = new Map(known.map((each) => [idOf(each), titleOf(each)]));
  const all = new Set(kept);
  const problems: string[] = [];
  let found = 0;
  for (const [place, code] of handInsIn(sources)) {
    if (code === null) {
      problems.push(`${place}: ${NO_WORKS}`);
      continue;
    }
    if (++found > 2 * MOST_HAND_INS || (all.size >= MOST_HAND_INS && !all.has(code))) {
      problems.unshift(
        `${place}: робіт забагато, межа — ${formatCount(MOST_HAND_INS)}. Далі нічого не додано.`,
      );
      break;
    }
    const handIn = decodeHandIn(code);
    if (typeof handIn === 'string') {
      const [, number] = /=\w+\.(\d{1,3})\./.exec(code) ?? [];
      problems.push(`${place}: роботу ${number ? `№ ${number} ` : ''}${FAULTS[handIn]}`);
      continue;
    }
    const subject = `${place}: робота № ${handIn.number} (${handIn.name})`;
    if (handIn.assignment !== id) {
      const other = titles.get(handIn.assignment);
      problems.push(`${subject} стосується ${other ? `іншого завдання: «${other}».` : UNKNOWN}`);
    } else if (all.has(code)) problems.push(`${subject} вже є в таблиці.`);
    else all.add(code);
  }
  const more = problems.length - MOST_PROBLEMS;
  return {
    added: [...all].slice(kept.length),
    problems:
      more > 0 ? [...problems.slice(0, MOST_PROBLEMS), `Інших зауважень: ${more}.`] : problems,
  };
}

export function isHandInLink(hash: string): boolean {
  return /^#work\d/.test(hash);
}
