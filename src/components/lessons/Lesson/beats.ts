// A lesson's beats, each placed in the run of its network.
import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';
import { walkStep } from '../../../algorithm';
import { setupOf, type EXAMPLES } from '../../../networks/ready/examples';
import { reliefOf, type Setup } from '../../../networks/setup';
import type { Frame } from '../../views/Stage/frames';
import type { LinkedSetup } from '../../views/Stage/useLinkedSetup';

export interface BeatProps {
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
  /** The id of its check or question, and of the one in the beat before. */
  readonly check?: string;
  readonly follows?: string;
}

function frameOf(setup: Setup, { step, block, again }: BeatProps): Frame | undefined {
  const relief = reliefOf(setup);
  const at = step === 'last' ? relief.stepCount : step;
  if (at === undefined || at > relief.stepCount) return undefined;
  const visits = walkStep(relief, at);
  const fitting = visits.filter((visit) => !block || visit.block === block);
  const visit = fitting.at(!block || again ? -1 : 0);
  return visit && { shows: block ? 'block' : 'step', visit, visits };
}

const elementsOf = <Props>(children: ReactNode): ReactElement<Props>[] =>
  Children.toArray(children).filter((child) => isValidElement<Props>(child));

/** A beat is left out when the run has no such moment, unless it holds a check, which says so. */
export function placeBeats(children: ReactNode, notebook: LinkedSetup): PlacedBeat[] {
  const beats = elementsOf<BeatProps>(children).map((element, at) => {
    const { props } = element;
    const setup = props.on
      ? setupOf(props.on, props.on === 'book' && notebook.example.unit)
      : notebook.setup;
    const check = elementsOf<{ id?: string }>(props.children).at(-1)?.props.id;
    return { ...props, number: at + 1, element, setup, frame: frameOf(setup, props), check };
  });
  return beats
    .map((beat, at) => ({ ...beat, follows: beats[at - 1]?.check }))
    .filter(({ step, frame, check }) => step === undefined || frame || check);
}
