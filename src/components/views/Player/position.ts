import { walkStep, type Relief } from '../../../algorithm';
import type { Frame } from '../Stage/frames';

/** A moment of a run, which outlives a change of network. After the last step come the routes. */
export interface Position {
  readonly step: number;
  /** By blocks: how many of the step's blocks lie behind. By steps it is absent. */
  readonly move?: number;
}

/** As a link's query has it. What cannot be read is the start. */
export function readPosition(step: string | null, move: string | null): Position {
  const whole = (text: string | null): number => (/^\d{1,6}$/.test(text ?? '') ? Number(text) : 0);
  return { step: whole(step), move: move === null ? undefined : whole(move) };
}

export function writePosition(query: URLSearchParams, { step, move }: Position): void {
  if (step > 0) query.set('step', String(step));
  else query.delete('step');
  if (move === undefined) query.delete('move');
  else query.set('move', String(move));
}

/** Undefined after the last step. */
export function frameAt(relief: Relief, { step, move }: Position): Frame | undefined {
  if (step > relief.stepCount) return undefined;
  const visits = walkStep(relief, step);
  const visit = visits[Math.min(move ?? Infinity, visits.length - 1)];
  return { shows: move === undefined ? 'step' : 'block', visit, visits };
}

/** The end of a step, or its first block. */
export function atStep({ move }: Position, step: number): Position {
  return { step, move: move === undefined ? undefined : 0 };
}

/** One move on or back. Undefined at either end. */
export function moved(relief: Relief, position: Position, by: 1 | -1): Position | undefined {
  const frame = frameAt(relief, position);
  if (frame?.shows === 'block') {
    const move = frame.visits.indexOf(frame.visit) + by;
    if (move in frame.visits) return { step: position.step, move };
  }
  const step = Math.min(position.step, relief.stepCount + 1) + by;
  if (step < 0 || step > relief.stepCount + 1) return undefined;
  if (by > 0 || position.move === undefined) return atStep(position, step);
  return { step, move: walkStep(relief, step).length - 1 };
}
