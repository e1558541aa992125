import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Store } from '../../ui/createStore';
import type { View } from '../../views/Stage/view';
import type { PlacedBeat } from './beats';
import type { Notebook } from './useNotebook';
import type { Reading } from './useReading';

export interface LessonProps {
  /** Its own example is the run with unit weights. */
  readonly unit?: boolean;
  /** The stage has the relief table under the graph, and this flowchart beside them. */
  readonly table?: boolean;
  readonly flowchart?: '2.5' | '2.6';
  /** The course has not brought the switch in yet. A link that turns it on still shows it. */
  readonly noSwitch?: boolean;
  /** Step 1 takes this neighbour first, since its sum is the clearest. */
  readonly firstNeighbour?: string;
  /** The book's table of step 0 is table 2.`firstTable`. */
  readonly firstTable?: number;
  /** Before this step the caption does not tell how many there are, since a check asks that. */
  readonly totalFrom?: number;
}

export interface LessonState extends LessonProps, Notebook, Reading {
  readonly beats: readonly PlacedBeat[];
  /** The checks that the reader's network leaves nothing to ask. */
  readonly skipped: Set<string>;
  /** What a scene or a check of the beat in hand has put on the stage. */
  readonly scene: Store<View | null>;
}

export const LessonContext = createContext<LessonState | null>(null);
export const BeatContext = createContext<PlacedBeat | null>(null);

export function useLesson(): LessonState {
  const lesson = useContext(LessonContext);
  if (!lesson) throw new Error('This tag belongs inside a <Lesson>.');
  return lesson;
}

export function useBeat(): PlacedBeat {
  const beat = useContext(BeatContext);
  if (!beat) throw new Error('This tag belongs inside a <Beat>.');
  return beat;
}

const beatAt = (beats: readonly PlacedBeat[], at: number): PlacedBeat =>
  beats.findLast(({ number }) => number <= at) ?? beats[0];

/** Something about the beat in hand. A move renders only those for whom it has changed. */
export function useInHand<T>(read: (beat: PlacedBeat) => T): T {
  const { beats, place } = useLesson();
  const now = (): T => read(beatAt(beats, place.get().beat));
  return useSyncExternalStore(place.subscribe, now, () => read(beats[0]));
}

/** The same for the beat on the stage. */
export function useStaged<T>(read: (beat: PlacedBeat) => T): T {
  const { beats, staged } = useLesson();
  const now = (): T => read(beatAt(beats, staged.get()));
  return useSyncExternalStore(staged.subscribe, now, () => read(beats[0]));
}

export function useIsInHand(): boolean {
  const own = useBeat();
  return useInHand(({ number }) => number === own.number);
}
