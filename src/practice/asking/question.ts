// What a module in questions/ has to supply.
import type * as v from 'valibot';
import type { Relief, Table } from '../../algorithm';
import type { Setup } from '../../networks/setup';
import type { NoWeight } from '../../text/notation';
import type { Fields } from './fields';
import type { Form } from './forms';
import type { Extras, Mistake, MistakeKind, Rule, Shown, Turn } from './turn';
import { Reading } from './typed';

/** Where a run stands before a step. */
export interface Standing {
  readonly table: Table;
  /** The vertex that was checked last, and the one chosen for this step. */
  readonly last: string | null;
  readonly chosen?: string;
  /** The same choices without the mistakes: going back to these values is no new mistake. */
  readonly clean: Table;
}

/** What a question is posed on. */
export interface Run {
  readonly setup: Setup;
  readonly relief: Relief;
  readonly noWeight: NoWeight;
  /** In a task a step starts from the student's own table, so that a mistake counts once. */
  readonly own?: Standing;
}

/** A question on one network. */
export interface Posed<Answer, Kind extends string> extends Partial<Shown & Rule>, Extras<Answer> {
  readonly prompt: Shown['prompt'];
  readonly hint: Shown['hint'];
  readonly worked: Shown['worked'];
  readonly form: Form<Answer>;
  readonly right: Answer;
  readonly judge: (answer: Answer) => readonly Mistake<Kind>[];
}

/** Why this network leaves nothing to ask, in a sentence for the reader. */
export interface Nothing {
  readonly nothing: string;
}

interface Traits<Options> {
  /** What an author may write in a `<Check>`. The build holds each tag to it. */
  readonly options: v.GenericSchema<Options>;
  /** After a reader's edit, the nearest options that are worth asking. Before one, they must be the same. */
  readonly nearest?: (run: Run, options: Options) => Options;
  /** What its answer depends on, if on one thing only. «Інші числа» changes that. */
  readonly about?: 'shape' | 'weights';
}

interface Module<Options, Answer, Kind extends string> extends Traits<Options>, Rule {
  /** Their ids are stored in progress. One with no rule or lesson of its own has the question's. */
  readonly mistakes: Readonly<Record<Kind, Pick<MistakeKind, 'name'> & Partial<Rule>>>;
  readonly pose: (run: Run, options: Options) => Posed<Answer, NoInfer<Kind>> | Nothing;
}

export interface Question<Options, Kind extends string = string> extends Traits<Options>, Rule {
  readonly mistakes: Readonly<Record<Kind, MistakeKind>>;
  readonly pose: (run: Run, options: Options) => Turn | Nothing;
}

/** `question<number>()({ … })`: the type of the answer is named, and the other types are inferred. */
export function question<Answer>(): <Options, Kind extends string>(
  module: Module<Options, Answer, Kind>,
) => Question<Options, Kind> {
  return withFields;
}

/** Hides a module's own type of answer behind the fields that forms write and attempts store. */
function withFields<Options, Answer, Kind extends string>(
  module: Module<Options, Answer, Kind>,
): Question<Options, Kind> {
  const { rule, lesson } = module;
  const mistakes = Object.fromEntries(
    Object.entries<object>(module.mistakes).map(([id, kind]) => [id, { rule, lesson, ...kind }]),
  ) as Record<Kind, MistakeKind>;

  function pose(run: Run, options: Options): Turn | Nothing {
    const posed = module.pose(run, options);
    if ('nothing' in posed) return posed;
    const { form, right, judge, objection, earns, refutes, recovers, networkAfter, ...shown } =
      posed;
    const read = (fields: Fields): Answer => form.read(new Reading(fields));
    const { title = 'Таблиця рельєфу' } = shown;
    return {
      setup: run.setup,
      noWeight: run.noWeight,
      marks: {},
      blank: {},
      firstField: form.firstField,
      title,
      heading: title,
      points: [title],
      progress: 0,
      key: form.brief(right),
      rule,
      lesson,
      ...shown,
      form: form.name,
      solution: form.write(right),
      mistakeKinds: mistakes,
      judge(fields) {
        const reading = new Reading(fields);
        const answer = form.read(reading);
        return reading.problems ? { problems: reading.problems } : { mistakes: judge(answer) };
      },
      objection: objection && ((fields) => objection(read(fields))),
      earns: earns && ((fields, point) => earns(read(fields), point)),
      refutes: refutes && ((fields) => refutes(read(fields))),
      recovers: recovers && ((fields) => recovers(read(fields))),
      networkAfter: networkAfter && ((fields) => networkAfter(read(fields))),
    };
  }
  return { ...module, mistakes, pose };
}

/** Poses a question on a network that is known to hold it. */
export function ask<Options>(asked: Question<Options>, run: Run, options: NoInfer<Options>): Turn {
  const turn = asked.pose(run, options);
  if ('nothing' in turn) throw new Error(`There is nothing to ask: ${turn.nothing}`);
  return turn;
}
