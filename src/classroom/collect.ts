// Finds hand-ins in any text, such as a copied chat.
import { formatCount } from '../text/numbers';
import { decodeAssignment, type Assignment } from './assignment';
import { decodeHandIn, type HandInFault } from './handIn';
import { LONGEST_HAND_IN, MOST_HAND_INS, MOST_UNPACKED } from './limits';

export interface Collected {
  readonly added: readonly string[];
  /** A sentence for each hand-in that was not taken. */
  readonly problems: readonly string[];
}

/** It ends at the checksum, so that a full stop or a word straight after a link is left out. */
const HAND_IN = /work\d+(?:=|%3D)(?:\w{6}\.\d+\.[\w-]+\.[a-z\d]{6}|[\w.-]*)/g;
const ASSIGNMENT = /[?&]set=(\d+\.[\w-]+\.[a-z\d]{6})/g;
const MOST_PROBLEMS = 50;
const MOST_ASSIGNMENTS = 20;

const FAULTS: Record<HandInFault, string> = {
  damaged: 'обрізано або пошкоджено. Попросіть надіслати її ще раз, найкраще файлом.',
  'too-large': `не прийнято: межа — ${formatCount(LONGEST_HAND_IN)} символів, а після розпакування — ${MOST_UNPACKED / 1000} КБ.`,
  'newer-version': 'створено в новішій версії сайту. Оновіть сторінку.',
};

/** A copied chat often holds the teacher's own link, which serves on another device. */
export function assignmentsIn(text: string): Assignment[] {
  const codes = new Set(Array.from(text.matchAll(ASSIGNMENT), ([, code]) => code));
  return [...codes].slice(0, MOST_ASSIGNMENTS).flatMap((code) => {
    const read = decodeAssignment(code);
    return 'assignment' in read ? read.assignment : [];
  });
}

/** The id of the assignment that the first sound hand-in answers. */
export function assignmentAnswered(text: string): string | undefined {
  return /work1=(\w{6})\./.exec(text)?.[1];
}

/** `titles` names the teacher's other assignments, by id. */
export function collect(
  text: string,
  id: string,
  kept: readonly string[],
  titles: ReadonlyMap<string, string>,
): Collected {
  const all = new Set(kept);
  const problems: string[] = [];
  let [line, offset, found] = [1, 0, 0];
  for (const { 0: written, index } of text.matchAll(HAND_IN)) {
    for (; offset < index; offset++) line += Number(text[offset] === '\n');
    if (++found > 2 * MOST_HAND_INS || (all.size >= MOST_HAND_INS && !all.has(written))) {
      problems.unshift(
        `Робіт забагато: межа — ${formatCount(MOST_HAND_INS)}. Від рядка ${line} нічого не додано.`,
      );
      break;
    }
    const code = written.replace('%3D', '=');
    const handIn = decodeHandIn(code);
    if (typeof handIn === 'string') {
      const [, number] = /=\w+\.(\d{1,3})\./.exec(code) ?? [];
      problems.push(`Рядок ${line}: роботу ${number ? `№ ${number} ` : ''}${FAULTS[handIn]}`);
      continue;
    }
    const subject = `Рядок ${line}: робота № ${handIn.number} (${handIn.name})`;
    const other = titles.get(handIn.assignment);
    if (handIn.assignment !== id)
      problems.push(`${subject} стосується іншого завдання${other ? `: «${other}»` : ''}.`);
    else if (all.has(code)) problems.push(`${subject} вже є в таблиці.`);
    else all.add(code);
  }
  if (found === 0) problems.push('Тут немає жодної роботи. Посилання на роботу містить «work1=».');
  const more = problems.length - MOST_PROBLEMS;
  return {
    added: [...all].slice(kept.length),
    problems:
      more > 0
        ? [...problems.slice(0, MOST_PROBLEMS), `І ще не прийнято робіт: ${more}.`]
        : problems,
  };
}
