import type { Table } from '../../algorithm';
import type { Marks } from '../../networks/picture/marks';
import type { Network } from '../../networks/network';
import type { Entry } from '../grading/entries';
import type { Finding, MistakeKind } from '../grading/findings';
import type { Hint } from '../wording/hints';
import type { Rich } from '../../text/rich';

/** A form's fields, as typed. Field names are stored in unfinished attempts. */
export type Answer = Readonly<Record<string, string>>;
/** A message for each field that cannot be read. */
export type Problems = Readonly<Record<string, string>>;
export type Verdict = { readonly problems: Problems } | { readonly findings: readonly Finding[] };

/**
 * A `detour` is a route that may not exist, a `trail` one with no length to it, and `brackets` one
 * with a weight after each vertex.
 */
type Form =
  | 'choice'
  | 'pick'
  | 'edges'
  | 'number'
  | 'table'
  | 'route'
  | 'detour'
  | 'trail'
  | 'brackets'
  | 'spot'
  | 'weight';

export interface ShownStep {
  readonly step: number;
  readonly vertex: string | null;
  readonly table: Table;
}

/** One question of a task, made from the answers before it; or the whole of a lesson's check. */
export interface Turn {
  readonly form: Form;
  readonly title: string;
  /** «Крок 2 із 7», and the share of the task that is behind. */
  readonly place: string;
  readonly progress: number;
  /** The points of the score that it bears on. A point may take several turns. */
  readonly points: readonly string[];
  readonly prompt: Rich;
  /** The table that the student works from. */
  readonly table?: Table;
  /** In place of a table: the weights that stand on the picture, and the level of its water. */
  readonly heights?: Table;
  readonly water?: number;
  /** The solution that a `spot` form pages through. */
  readonly steps?: readonly ShownStep[];
  readonly marks: Marks;
  readonly blank: Answer;
  /** The field that the keys write to at first, and what a `number` form calls it. */
  readonly inHand?: string;
  readonly label?: Rich;
  /** A right answer, and the same in words. */
  readonly solution: Answer;
  readonly worked: Rich;
  /** A right answer does not say what `worked` does, so the task's ending tells it. */
  readonly reveals?: boolean;
  /** A question, then the rule. `worked` serves as the last hint. */
  readonly hints: readonly [Hint, Hint];
  readonly judge: (answer: Answer) => Verdict;
  /** The network with the answer's weight in it, where an answer changes one. */
  readonly networkAfter?: (answer: Answer) => Network;
  /** Whether an answer earns a point, where that is not simply having no findings. */
  readonly earns?: (answer: Answer, point: string) => boolean;
  /** The wrong habits that would have given another answer. */
  readonly refutes?: (answer: Answer) => readonly MistakeKind[];
  /** Why an answer that is no mistake is still not the one asked for. */
  readonly objection?: (answer: Answer) => Problems | null;
  /** Whether a right answer is right by going back past the student's own earlier slip. */
  readonly recovers?: (answer: Answer) => boolean;
}

export type Placing = Pick<Turn, 'place' | 'progress' | 'points'>;

/** A turn that has no place in a task yet. */
export type Question = Omit<Turn, keyof Placing | 'title'>;

/** For a turn that is a point of its own: «Шлях 2 із 4». `at` counts from 0. */
export function placing(noun: string, at: number, count: number): Placing {
  return {
    place: `${noun} ${at + 1} із ${count}`,
    progress: at / count,
    points: [`${noun} ${at + 1}`],
  };
}

/** Reads an answer field by field, and collects what cannot be read. */
export class Reading {
  private readonly problems: Record<string, string> = {};

  constructor(private readonly answer: Answer) {}

  /** The field's value; `fallback` stands in when it has a problem. */
  field<T>(name: string, read: (typed: string) => Entry<T>, fallback: T): T {
    const entry = read(this.answer[name] ?? '');
    if ('value' in entry) return entry.value;
    this.problems[name] = entry.problem;
    return fallback;
  }

  oneOf(name: string, options: readonly string[], problem: string): string {
    return this.field(
      name,
      (value): Entry<string> => (options.includes(value) ? { value } : { problem }),
      options[0],
    );
  }

  verdict(grade: () => readonly Finding[]): Verdict {
    return Object.keys(this.problems).length > 0
      ? { problems: this.problems }
      : { findings: grade() };
  }
}

export function findingsOf(verdict: Verdict): readonly Finding[] {
  return 'findings' in verdict ? verdict.findings : [];
}
