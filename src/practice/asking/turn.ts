// A question as it stands before the student. Screens, the score and progress know nothing more of it.
import type { Table } from '../../algorithm';
import type { Network } from '../../networks/network';
import type { Marks } from '../../networks/picture/marks';
import type { Setup } from '../../networks/setup';
import type { NoWeight } from '../../text/notation';
import type { Rich } from '../../text/rich';
import type { Fields, Problems } from './fields';
import type { FormName } from './forms';
import type { LessonLink } from './lessonLinks';

/** One thing that is wrong in an answer. */
export interface Mistake<Kind extends string = string> {
  /** Every kind of mistake that would give this answer, the likeliest first. There may be none. */
  readonly kinds: readonly Kind[];
  /** Opens its message: «Рядок 2». */
  readonly subject: string;
  /** The fields to mend. The first gets the focus. */
  readonly fields: readonly string[];
  /** The vertex of its row. Each row of a table goes through the stages of help by itself. */
  readonly row?: string;
  /**
   * The first message: what the student did, and a question. It never holds a right value, and with
   * its subject fits a phone's box of about 170 characters. Without it, the turn's own hint is asked.
   */
  readonly nudge?: Rich;
  /** Said instead, for the kind that the mistake is put down to. */
  readonly nudges?: Partial<Record<Kind, Rich>>;
  /** The mistake beside the right values, in words and on the graph, for the worked step and the ending. */
  readonly explanation?: Rich;
  readonly marks?: Marks;
  /** In place of the turn's whole worked answer. */
  readonly worked?: Rich;
}

export interface Rule {
  readonly rule: Rich;
  readonly lesson?: LessonLink;
}

/** A kind of mistake, with the rule that it breaks. */
export interface MistakeKind extends Rule {
  readonly name: Rich;
}

/** A problem is an entry that cannot be read. It is no mistake, and is never counted. */
export type Verdict = { readonly problems: Problems } | { readonly mistakes: readonly Mistake[] };

export interface ShownStep {
  readonly step: number;
  readonly vertex: string | null;
  readonly table: Table;
}

/** What the student sees and reads. */
export interface Shown {
  /** The network on the picture. */
  readonly setup: Setup;
  readonly noWeight: NoWeight;
  readonly marks: Marks;
  /** The table that the student works from. */
  readonly table?: Table;
  /** In place of a table: the weights that stand on the picture, and the level of its water. */
  readonly heights?: Table;
  readonly water?: number;
  /** The solution that a `spot` form pages through. */
  readonly steps?: readonly ShownStep[];
  /** What the form holds at first, and the field that the keys write to. */
  readonly blank: Fields;
  readonly firstField?: string;
  /** What a `number` form calls its field. */
  readonly label?: Rich;
  /** For a review and a printed key. */
  readonly title: string;
  /** For the bar above a task: «Крок 2 із 7». */
  readonly heading: string;
  /** The points of the score that it bears on. A point may take several turns. */
  readonly points: readonly string[];
  /** What each of them is worth, where that is more than 1. */
  readonly worth?: number;
  readonly prompt: Rich;
  /** For a lesson and the player, which have less room and say how to answer elsewhere. */
  readonly shortPrompt?: Rich;
  /** The first stage of help. The rule is the second, and `worked` the third. */
  readonly hint: Rich;
  /** It also follows «Так.» in a lesson, so it must hold for every right answer. */
  readonly worked: Rich;
  /** A right answer does not say what `worked` does, so the task's ending tells it. */
  readonly reveals?: boolean;
  /** The right answer in a few signs, for a table of a group's keys. */
  readonly key: string;
}

/** What some questions add to their judge. */
export interface Extras<Answer> {
  /** Why an answer that is no mistake is still not the one asked for. */
  readonly objection?: (answer: Answer) => Problems | null;
  /** Whether an answer earns a point, where that is not simply having no mistakes. */
  readonly earns?: (answer: Answer, point: string) => boolean;
  /** The kinds of mistake that would have given another answer. */
  readonly refutes?: (answer: Answer) => readonly string[];
  /** Whether a right answer is right by going back past the student's own earlier mistake. */
  readonly recovers?: (answer: Answer) => boolean;
  /** The network with the answer's weight in it, where an answer changes one. */
  readonly networkAfter?: (answer: Answer) => Network;
}

export interface Turn extends Shown, Rule, Extras<Fields> {
  readonly form: FormName;
  /** The share of the task that is behind. */
  readonly progress: number;
  /** One right answer. */
  readonly solution: Fields;
  readonly judge: (answer: Fields) => Verdict;
  /** The kinds that its mistakes may have. */
  readonly mistakeKinds: Readonly<Record<string, MistakeKind>>;
}

export function mistakesIn(verdict: Verdict): readonly Mistake[] {
  return 'mistakes' in verdict ? verdict.mistakes : [];
}

/** The rule that a mistake breaks; for one of no kind, the turn's own. */
export function ruleOf(turn: Turn, mistake?: Mistake): Rule {
  const kind = mistake?.kinds.at(0);
  return kind ? turn.mistakeKinds[kind] : turn;
}
