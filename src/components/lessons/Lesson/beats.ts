// A lesson's beats, each placed in the run of its network.
import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';
import { walkStep } from '../../../algorithm';
import { setupOf, type EXAMPLES } from '../../../networks/ready/examples';
import { orExample, reliefOf, type Setup } from '../../../networks/setup';
import type { Frame } from '../../views/Stage/frames';
import type { Notebook } from './useNotebook';

export interface BeatProps {
  /** It lasts: links and saved places name the beat by it. */
  readonly id: string;
  /** In the list of beats. */
  readonly name: string;
  /** The numbers that named it in links and saved places before beats had ids. */
  readonly was?: string;
  /** The signs that it speaks of, from `SIGNS` in plugins/widgets.ts. Its block, step or scene is lit unasked. */
  readonly lit?: string;
  /** It lights the edges along these vertices. */
  readonly along?: string;
  /** The signs that it brings in. They are lit here, and hidden in the beats before. */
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
  /** Stands on the stage in place of the graph. */
  readonly picture?: ReactNode;
  readonly caption?: string;
  /** Its name in links from other pages. */
  readonly anchor?: string;
  /** It needs the stage's room. With `phone`, only where the stage stands above the text. */
  readonly wide?: true | 'phone';
  /** It speaks of what the reader does on the stage, so print leaves it out. */
  readonly live?: boolean;
  /** Its words point at the picture, so print puts that under them. */
  readonly still?: boolean;
  /** It gives away the answer to the check before it. */
  readonly veiled?: boolean;
  readonly children: ReactNode;
}

export interface PlacedBeat extends BeatProps {
  /** Its place in the source, from 1. An edit does not change it. */
  readonly number: number;
  readonly element: ReactElement;
  readonly setup: Setup;
  readonly frame?: Frame;
  /** All that it lights, and what later beats bring in. */
  readonly signs: readonly string[];
  readonly hidden: readonly string[];
  /** The id of its check or question, and of the one in the beat before. */
  readonly check?: string;
  readonly follows?: string;
}

function frameOf(
  setup: Setup,
  { step, block, again }: BeatProps,
  first?: string,
): Frame | undefined {
  const relief = reliefOf(setup);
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
export function placeBeats(children: ReactNode, notebook: Notebook, first?: string): PlacedBeat[] {
  const elements = elementsOf<BeatProps>(children);
  const real = orExample({ ...notebook.setup, unit: false }, notebook.realExample);
  const beats = elements.map((element, at) => {
    const { props } = element;
    const own = props.real ? real : notebook.setup;
    const setup = props.on ? setupOf(props.on, props.on === 'book' && notebook.example.unit) : own;
    return {
      ...props,
      number: at + 1,
      element,
      setup,
      frame: frameOf(setup, props, first),
      check: elementsOf<{ id?: string }>(props.children).at(-1)?.props.id,
      signs: [...wordsOf(props.lit), ...wordsOf(props.brings)],
      hidden: elements.slice(at + 1).flatMap((later) => wordsOf(later.props.brings)),
    };
  });
  return beats
    .map((beat, at) => ({ ...beat, follows: beats[at - 1]?.check }))
    .filter(({ step, frame, check }) => step === undefined || frame || check);
}
