// A lesson's beats, each with its moment in the run of its network.
import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';
import { walkStep, type Relief } from '../../../algorithm';
import { setupOf, type EXAMPLES } from '../../../networks/ready/examples';
import { orExample, reliefOf, type Setup } from '../../../networks/setup';
import type { Frame } from '../../views/Stage/frames';
import type { LessonSetup } from './useLessonSetup';

export interface BeatProps {
  /** Never change it: links and the reader's stored position name the beat by it. */
  readonly id: string;
  /** In the list of beats. */
  readonly name: string;
  /** Other ids that lead to it, such as the 7 of `#beat-7`. */
  readonly was?: string;
  /** What it lights, from `SIGNS` in plugins/widgets.ts. Its block, step or scene is always lit. */
  readonly lit?: string;
  /** It lights the edges along these vertices. */
  readonly along?: string;
  /** The signs that it introduces. They are lit here, and hidden in the beats before. */
  readonly brings?: string;
  /** It is on the real weights, in a lesson on unit ones. */
  readonly real?: boolean;
  /** The stage shows the end of this step. Without it, the bare network. */
  readonly step?: number | 'last';
  /** Or the step's first visit to this block; with `again`, its last. */
  readonly block?: number;
  readonly again?: boolean;
  /** A network that the reader's edits do not touch. */
  readonly on?: keyof typeof EXAMPLES;
  /** Shows the table, in a lesson that otherwise has none. */
  readonly table?: boolean;
  /** Stands on the stage instead of the graph. */
  readonly picture?: ReactNode;
  readonly caption?: string;
  /** Its name in links from other pages. */
  readonly anchor?: string;
  /** It hides the stage and takes its room. With `phone`, only where the stage stands above the text. */
  readonly wide?: true | 'phone';
  /** It speaks of what the reader does on the stage, so print leaves it out. */
  readonly live?: boolean;
  /** Its words point at the picture, so print puts that under them. */
  readonly still?: boolean;
  /** It gives away the answer to the check before it, so it is blurred until that is solved or passed. */
  readonly veiled?: boolean;
  readonly children: ReactNode;
}

export interface LessonBeat extends BeatProps {
  /** Its index in the source, from 1. An edit does not change it. */
  readonly number: number;
  readonly element: ReactElement;
  readonly setup: Setup;
  readonly relief: Relief;
  readonly frame?: Frame;
  /** All that it lights, and what later beats introduce. */
  readonly signs: readonly string[];
  readonly hidden: readonly string[];
  /** The id of its check or question, and of the one in the beat before. */
  readonly check?: string;
  readonly follows?: string;
}

function frameOf(
  relief: Relief,
  { step, block, again }: BeatProps,
  first?: string,
): Frame | undefined {
  const at = step === 'last' ? relief.stepCount : step;
  if (at === undefined || at > relief.stepCount) return undefined;
  const visits = walkStep(relief, at, at === 1 ? first : undefined);
  const fitting = visits.filter((visit) => !block || visit.block === block);
  const visit = fitting.at(!block || again ? -1 : 0);
  return visit && { shows: block ? 'block' : 'step', visit, visits };
}

export const wordsOf = (list?: string): string[] => list?.split(' ') ?? [];

const elementsOf = <Props>(children: ReactNode): ReactElement<Props>[] =>
  Children.toArray(children).filter((child) => isValidElement<Props>(child));

/** A beat is left out when the run has no such moment, unless it holds a check, which says so. */
export function beatsOf(children: ReactNode, linked: LessonSetup, first?: string): LessonBeat[] {
  const elements = elementsOf<BeatProps>(children);
  const real = orExample({ ...linked.setup, unit: false }, linked.realExample);
  const beats = elements.map((element, at) => {
    const { props } = element;
    const own = props.real ? real : linked.setup;
    const setup = props.on ? setupOf(props.on, props.on === 'book' && linked.example.unit) : own;
    const relief = reliefOf(setup);
    return {
      ...props,
      number: at + 1,
      element,
      setup,
      relief,
      frame: frameOf(relief, props, first),
      check: elementsOf<{ id?: string }>(props.children).at(-1)?.props.id,
      signs: [...wordsOf(props.lit), ...wordsOf(props.brings)],
      hidden: elements.slice(at + 1).flatMap((later) => wordsOf(later.props.brings)),
    };
  });
  return beats
    .map((beat, at) => ({ ...beat, follows: beats[at - 1]?.check }))
    .filter(({ step, frame, check }) => step === undefined || frame || check);
}
