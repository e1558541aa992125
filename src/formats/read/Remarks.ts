import type { Roles } from './roles';

/** `name` is what a caller of `readGraph` may pass instead of the id. */
export type Option<Id extends string = string> = readonly [id: Id, text: string, name?: string];

/** Something about the reading that the reader may change. */
export interface Question<Id extends string = string> {
  readonly id: string;
  readonly label: string;
  /** Why another answer is nearly as likely; null if none is. */
  readonly doubt: string | null;
  readonly options: readonly Option<Id>[];
  readonly chosen: Id;
}

interface Setting<Id extends string> extends Pick<Question<Id>, 'id' | 'label' | 'options'> {
  readonly doubt?: string | null;
  /** The first option, unless given. */
  readonly likely?: Id;
}

/** The reader's answers, by question. */
export type Choices = Readonly<Partial<Record<string, string>>>;

export function optionFor<Id extends string>(
  options: readonly Option<Id>[],
  answer: string | undefined,
): Option<Id> | undefined {
  if (answer === undefined) return undefined;
  return (
    options.find(([id]) => id === answer) ??
    options.find(([, , name]) => name?.toLowerCase() === answer.toLowerCase())
  );
}

/** A note names this many of the lines that it is about, and counts the rest. */
const MOST_NAMED_LINES = 50;

interface Note {
  readonly text: string;
  readonly lines: Set<number>;
  count: number;
}

/** Collects every assumption that reading makes, so that none is silent. */
export class Remarks {
  readonly questions: Question[] = [];
  /** The lines that a note or a question is about. */
  readonly troubled = new Set<number>();
  /** Null for a format with a grammar of its own, which leaves nothing to guess. */
  roles: Roles | null = null;
  private readonly firsts = new Map<string, Note>();

  constructor(readonly choices: Choices = {}) {}

  /** The first remark on a topic is told in full. Later ones add their lines. */
  note(topic: string, text: string, line?: number): void {
    const note = this.firsts.get(topic) ?? { text, lines: new Set(), count: 0 };
    this.firsts.set(topic, note);
    note.count++;
    if (line === undefined || note.lines.size === MOST_NAMED_LINES) return;
    note.lines.add(line);
    this.troubled.add(line);
  }

  get notes(): string[] {
    return [...this.firsts.values()].map(({ text, lines, count }) => {
      const others = [...lines].slice(1).sort((a, b) => a - b);
      const noun = others.length > 1 ? 'рядки' : 'рядок';
      const same = others.length > 0 ? ` Так само: ${noun} ${others.join(', ')}.` : '';
      return text + same + (count > others.length + 1 ? ` Усього таких випадків: ${count}.` : '');
    });
  }

  /** The reader's answer, or else the likely one. A question is put only once. */
  choose<Id extends string>({ id, label, options, doubt = null, likely }: Setting<Id>): Id {
    const asked = this.questions.find((question) => question.id === id);
    const [chosen] =
      optionFor(options, asked?.chosen ?? this.choices[id]) ??
      optionFor(options, likely) ??
      options[0];
    if (!asked) this.questions.push({ id, label, doubt, options, chosen });
    return chosen;
  }

  /** A question that arises only where there is a doubt. The first option is the likely one. */
  ask<Id extends string>(id: string, doubt: string, options: readonly Option<Id>[]): Id {
    return this.choose({ id, label: doubt, doubt, options });
  }
}
