import type { Visit } from '../../../algorithm';

/** A moment of a run: one block of the flowchart, or a whole step at its end. */
export interface Frame {
  readonly shows: 'step' | 'block';
  readonly visit: Visit;
  /** All the visits of its step. */
  readonly visits: readonly Visit[];
}

export function isFinal({ visit }: Frame): boolean {
  return visit.block === 8 && visit.ending !== null;
}

/** Whether a move from `before` to `now` passes nothing that `now` does not show. */
export function isNext(before: Frame, now: Frame): boolean {
  const [was, is] = [before, now].map(({ visit, visits }) => visits.indexOf(visit));
  const isWhole = now.shows === 'step';
  if (now.visit.step === before.visit.step) return isWhole ? was < is : was + 1 === is;
  const hadEnded = was === before.visits.length - 1;
  return now.visit.step === before.visit.step + 1 && hadEnded && (isWhole || is === 0);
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
