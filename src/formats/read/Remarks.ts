/** A place where the text can be read in two ways. */
export interface Question {
  readonly id: string;
  readonly text: string;
  readonly options: readonly (readonly [id: string, text: string])[];
  readonly chosen: string;
}

/** The reader's answers, by question. */
export type Choices = Readonly<Partial<Record<string, string>>>;

/** Collects every assumption that reading makes, so that none is silent. */
export class Remarks {
  readonly questions: Question[] = [];
  private readonly firsts = new Map<string, { text: string; count: number }>();

  constructor(private readonly choices: Choices = {}) {}

  /** The first remark on a topic is kept; later ones are only counted. */
  note(topic: string, text: string): void {
    const first = this.firsts.get(topic);
    if (first) first.count++;
    else this.firsts.set(topic, { text, count: 1 });
  }

  get notes(): string[] {
    return [...this.firsts.values()].map(({ text, count }) =>
      count > 1 ? `${text} Усього таких випадків: ${count}.` : text,
    );
  }

  /** The reader's answer, or else the first option. A question is put only once. */
  ask<Id extends string>(
    id: string,
    text: string,
    options: readonly (readonly [Id, string])[],
  ): Id {
    const asked = this.questions.find((question) => question.id === id);
    const wanted = asked?.chosen ?? this.choices[id];
    const [chosen] = options.find(([option]) => option === wanted) ?? options[0];
    if (!asked) this.questions.push({ id, text, options, chosen });
    return chosen;
  }
}
