// What a kind of task has to supply.
import { allSteps, type Relief, type Table } from '../../algorithm';
import type { Marks } from '../../networks/picture/marks';
import { reliefOf, type Setup } from '../../networks/setup';
import type { Rich } from '../../text/rich';
import type { Question, Run } from '../asking/question';
import { solutionOf, type Turns } from '../asking/replay';
import type { Turn } from '../asking/turn';
import type { PracticeMode, Size, TaskId, TaskName } from './id';
import type { Random } from '../variants/random';

/** What every task has. Its relief is computed once, here. */
export interface TaskBase extends Run {
  readonly id: TaskName;
  /** The run is done on paper, and only its result is typed in. */
  readonly onPaper: boolean;
  /** What the vertices 1, 2, 3… are called in the network that the task came from. */
  readonly fullNames?: readonly string[];
}

/** A printed worksheet, below its picture. */
export interface Sheet {
  readonly statement: Rich;
  readonly marks?: Marks;
  readonly tables?: readonly {
    readonly caption: Rich;
    readonly table: Table;
    readonly current?: string;
    /** Its weights are left for the student to write. */
    readonly empty?: boolean;
  }[];
  /** Numbered, each with a line for its answer; and lines with a label. */
  readonly questions?: readonly Rich[];
  readonly blanks?: readonly string[];
}

/** The answers in one row of a table, so that a group's keys fit a page. */
export interface Key {
  readonly cells: readonly (readonly [heading: string, answer: string])[];
  readonly note?: string;
  /** The full solution is every table of the run, and not the turns' worked steps. */
  readonly wholeRun?: boolean;
  /** And then every route. */
  readonly withRoutes?: boolean;
}

export interface Task extends TaskBase {
  readonly turns: () => Turns;
  readonly sheet: () => Sheet;
  readonly key: () => Key;
  /** How much there is to write. An assignment gives every student the same amount. */
  readonly effort: () => number;
  /** A wrong method, as against a slip, halves the score. */
  readonly marksMethod: boolean;
}

/** `Content` is what a task of this kind holds beside its network. */
interface Rules<Content> {
  /** A released version never changes what it draws. */
  readonly draw: (size: Size, random: Random, variant: number) => readonly [Setup, Content];
  /** For a network from the lab. Absent where the network must be made to have something to find. */
  readonly own?: (relief: Relief, size: Size) => Content;
  readonly turns: (task: TaskBase & Content) => Turns;
  readonly sheet: (task: TaskBase & Content, turns: readonly Turn[]) => Sheet;
  /** By default, each turn's own key under the name of its point, and `keyNote` below them. */
  readonly key?: (task: TaskBase & Content) => Key;
  readonly keyNote?: string;
  /** By default, how many times a weight is lowered; with unit weights, how many steps there are. */
  readonly effort?: (task: TaskBase & Content) => number;
  /** Its variants are drawn to be equally hard, so an assignment need not compare their effort. */
  readonly even?: boolean;
  readonly marksMethod?: boolean;
}

export interface Version {
  readonly even?: boolean;
  readonly variant: (id: TaskId, onPaper: boolean, random: Random) => Task;
  readonly own?: (base: TaskBase) => Task;
}

export interface TaskKind {
  readonly title: string;
  /** The usual one first. A kind with no training gives no help on paper either. */
  readonly modes: readonly PracticeMode[];
  readonly unitWeights?: boolean;
  /** A mistake comes back as a task of the first kind that has its question. */
  readonly questions: readonly Pick<Question<never>, 'mistakes'>[];
  /** Version 1 first. New work is set in the last. */
  readonly versions: readonly Version[];
}

function usualEffort({ relief }: TaskBase): number {
  if (relief.graph.unit) return relief.stepCount;
  const comparisons = allSteps(relief).flatMap((step) => step.comparisons);
  return comparisons.filter(({ lowered }) => lowered).length;
}

/** Binds the rules to their own content, so that the list of kinds needs no union of contents. */
export function version<Content extends object>(rules: Rules<Content>): Version {
  const { draw, own, effort = usualEffort, marksMethod = false } = rules;
  function taskOf(base: TaskBase, content: Content): Task {
    const task = { ...base, ...content };
    const turns = (): Turns => rules.turns(task);
    const turnsKey = (): Key => ({
      cells: solutionOf({ turns }).map(({ points, key }) => [points[0], key]),
      note: rules.keyNote,
    });
    return {
      ...task,
      turns,
      sheet: () => rules.sheet(task, solutionOf({ turns })),
      key: () => rules.key?.(task) ?? turnsKey(),
      effort: () => effort(task),
      marksMethod,
    };
  }
  return {
    even: rules.even,
    variant(id, onPaper, random) {
      const [setup, content] = draw(id.size, random, id.variant);
      return taskOf({ id, setup, relief: reliefOf(setup), noWeight: '999', onPaper }, content);
    },
    own: own && ((base) => taskOf(base, own(base.relief, base.id.size))),
  };
}
