import { createContext, useContext, useSyncExternalStore } from 'react';
import type { LessonBeat } from './beats';
import type { LessonSetup } from './useLessonSetup';
import { AT_START, type Reading, type ReadingState } from './useReading';

export interface LessonProps {
  /** Its own example is the run with unit weights. */
  readonly unit?: boolean;
  /** The stage has the relief table under the graph, and this flowchart beside them. */
  readonly table?: boolean;
  readonly flowchart?: '2.5' | '2.6';
  /** Hides «Усі ваги = 1», which a later lesson introduces, unless a link has turned it on. */
  readonly noSwitch?: boolean;
  /** Step 1 takes this neighbour first, since its sum is the clearest. */
  readonly firstNeighbour?: string;
  /** The book's table of step 0 is table 2.`firstTable`. */
  readonly firstTable?: number;
  /** Before this step the caption does not tell how many there are, since a check asks that. */
  readonly totalFrom?: number;
}

export interface LessonState extends LessonProps, LessonSetup {
  readonly beats: readonly LessonBeat[];
  /** The checks that have nothing to ask on the reader's network. */
  readonly skipped: Set<string>;
  readonly reading: Reading;
}

export const LessonContext = createContext<LessonState | null>(null);
export const BeatContext = createContext<LessonBeat | null>(null);

export function useLesson(): LessonState {
  const lesson = useContext(LessonContext);
  if (!lesson) throw new Error('This tag belongs inside a <Lesson>.');
  return lesson;
}

export function useBeat(): LessonBeat {
  const beat = useContext(BeatContext);
  if (!beat) throw new Error('This tag belongs inside a <Beat>.');
  return beat;
}

/** The beat with this number or, if the reader's edit has left that out, the one before. */
export const beatAt = (beats: readonly LessonBeat[], at: number): LessonBeat =>
  beats.findLast(({ number }) => number <= at) ?? beats[0];

/** A value from the lesson's store. The component renders again only when that value changes. */
export function useReadingState<T>(select: (state: ReadingState) => T): T {
  const { reading } = useLesson();
  return useSyncExternalStore(
    reading.subscribe,
    () => select(reading.get()),
    () => select(AT_START),
  );
}

/** The same for a value of the current beat. */
export function useCurrent<T>(select: (beat: LessonBeat) => T): T {
  const { beats } = useLesson();
  return useReadingState(({ current }) => select(beatAt(beats, current)));
}

export function useIsCurrent(): boolean {
  const own = useBeat();
  return useCurrent(({ number }) => number === own.number);
}
