// What a source holds, and where: links to works, and the letters and files with none.
import { decodeAssignment, type Assignment } from '../assignment';
import { assignmentCodesIn, workLinksIn, type Link } from './links';
import type { Part } from './parts';

export interface Source extends Part {
  /** Absent for pasted text. */
  readonly file?: string;
}

export type Find = { readonly where: string } & (
  | { readonly link: Link; readonly sent?: number }
  | { readonly problem: string }
  /** A letter with only an assignment's link: the teacher's own, or a reply that quotes it. */
  | { readonly isInvitation: true }
);

/** Works of any further assignment are reported as unknown. */
const MOST_ASSIGNMENTS = 200;
const NO_WORKS =
  'немає жодної роботи. Посилання на роботу містить «work1=». Архів спершу розпакуйте.';
const NO_WORKS_IN_LETTER = 'немає жодної роботи.';

/** Each part, and all that is inside it. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [part, ...allParts(part.parts ?? [])]);
}

/** A copied chat often holds the teacher's own link, which serves on another device. */
export function assignmentsIn(parts: readonly Part[]): Assignment[] {
  const codes = new Set<string>();
  for (const { text } of allParts(parts)) {
    for (const code of assignmentCodesIn(text)) if (codes.size < MOST_ASSIGNMENTS) codes.add(code);
  }
  return [...codes].flatMap((code) => {
    const read = decodeAssignment(code);
    return 'assignment' in read ? read.assignment : [];
  });
}

/** Returns whether it gave anything. A part with a name always does. */
function* findsInPart(part: Part, outer: string, outerSent?: number): Generator<Find, boolean> {
  const { text, parts = [], name, problem, sent = outerSent } = part;
  const where = name ? `${outer}, ${name}` : outer;
  let gave = false;
  // Its own text holds the inner parts too, and they tell more exactly where a link is.
  for (const inner of parts) gave = (yield* findsInPart(inner, where, sent)) || gave;
  for (const link of workLinksIn(text)) {
    gave = true;
    yield { where, link, sent };
  }
  if (problem) yield { where, problem };
  else if (gave || !name) return gave;
  else if (assignmentsIn([part]).length > 0) yield { where, isInvitation: true };
  else yield { where, problem: part.isLetter ? NO_WORKS_IN_LETTER : NO_WORKS };
  return true;
}

function* findsInSource(source: Source): Generator<Find> {
  const { file, text, parts = [], problem = NO_WORKS } = source;
  const at = (line = 1): string => (file ? `Файл «${file}», рядок ${line}` : `Рядок ${line}`);
  let gave = false;
  for (const link of workLinksIn(text)) {
    gave = true;
    yield { where: at(link.line), link };
  }
  for (const part of parts) gave = (yield* findsInPart(part, at(part.line))) || gave;
  // An assignment's own link is worth pasting alone.
  if (!gave && assignmentsIn([source]).length === 0) {
    yield { where: file ? `Файл «${file}»` : 'Вставлений текст', problem };
  }
}

export function* findsIn(sources: readonly Source[]): Generator<Find> {
  for (const source of sources) yield* findsInSource(source);
}
