import { walkStep, type Relief, type Visit } from '../../../algorithm';
import type { Marks } from '../../../networks/picture/marks';

/** By the book's steps; by the flowchart's blocks; or asking for each move. */
export type Mode = 'steps' | 'blocks' | 'questions';

/** One stop of the player. */
export interface Frame {
  readonly shows: 'step' | 'block' | 'question';
  readonly visit: Visit;
  /** All the visits of its step. */
  readonly visits: readonly Visit[];
}

/** `frame` counts within the step; without it, the step's end. It outlives a change of network. */
export interface Position {
  readonly step: number;
  readonly frame?: number;
}

export function framesOf(relief: Relief, mode: Mode): Frame[] {
  const steps = Array.from({ length: relief.stepCount + 1 }, (_, step) => walkStep(relief, step));
  return steps.flatMap((visits) => {
    const whole: Frame = { shows: 'step', visit: visits[visits.length - 1], visits };
    if (mode === 'steps') return [whole];
    return visits.flatMap((visit): Frame[] => {
      const block: Frame = { shows: 'block', visit, visits };
      if (mode !== 'questions') return [block];
      const question: Frame = { ...block, shows: 'question' };
      // Of tied vertices the reader may name any, so the player says which it takes.
      if (visit.block === 2) return visit.tied.length > 0 ? [question, block] : [question];
      if (visit.block === 3) return [question];
      return visit === whole.visit ? [whole] : [];
    });
  });
}

export function indexOfPosition(
  frames: readonly Frame[],
  { step, frame = Infinity }: Position,
): number {
  const first = frames.findIndex(({ visit }) => visit.step === step);
  if (first < 0) return frames.length - 1;
  return Math.min(
    first + frame,
    frames.findLastIndex(({ visit }) => visit.step === step),
  );
}

export function positionAt(frames: readonly Frame[], index: number): Position {
  const { step } = frames[index].visit;
  if (frames[index + 1]?.visit.step !== step) return { step };
  return { step, frame: index - frames.findIndex(({ visit }) => visit.step === step) };
}

export function marksOf({ shows, visit }: Frame): Marks {
  if (visit.block === 1 || shows === 'question') return {};
  const own = 'comparison' in visit ? [visit.comparison] : [];
  const comparisons = shows === 'step' ? visit.current.comparisons : own;
  const travels = shows === 'step' || (shows === 'block' && visit.block === 3);
  return {
    current: visit.current.vertex,
    targets: comparisons.map(({ vertex }) => vertex),
    offered: travels ? comparisons.map(({ offered }) => offered) : [],
  };
}

/** The weight of the vertex being checked. */
export function levelOf({ visit }: Frame): number {
  return visit.block === 1 ? 0 : visit.current.weight;
}

export function isFinal({ visit }: Frame): boolean {
  return visit.block === 8 && visit.ending !== null;
}

/** The flowchart's nodes that the frame passes, starting with the one it came from. */
export function trailOf(frame: Frame): number[] {
  const { shows, visit, visits } = frame;
  const entry = visit.step === 0 ? 0 : visit.step === 1 ? 1 : 8;
  const all = [entry, ...visits.map(({ block }) => block)];
  const at = visits.indexOf(visit);
  const trail = shows === 'step' ? all : all.slice(at, at + 2);
  return isFinal(frame) ? [...trail, 9] : trail;
}
