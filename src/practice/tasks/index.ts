import { encodeTaskId, type Kind, type PracticeMode, type TaskId, type TaskName } from './id';
import { seededRandom } from '../variants/random';
import { insight } from './insight';
import type { Task, TaskKind } from './kind';
import { mistake } from './mistake';
import { rehearsal, unitrehearsal } from './rehearsal';
import { relief, unit } from './relief';
import { routes } from './routes';
import { weight } from './weight';

export type { Task } from './kind';

const ALL: Record<Kind, TaskKind> = {
  relief,
  unit,
  routes,
  mistake,
  weight,
  insight,
  rehearsal,
  unitrehearsal,
};

export const kindOf = (name: Kind): TaskKind => ALL[name];

/** On paper a variant is the same network, asked about differently. */
export function makeTask(id: TaskId, mode?: PracticeMode): Task {
  // The kind is in the seed: one kind's finished table must not be another's answer.
  const random = seededRandom(encodeTaskId(id));
  return kindOf(id.kind).versions[(id.version ?? 1) - 1].variant(id, mode === 'paper', random);
}

export const modesOf = (kind: Kind): readonly PracticeMode[] => kindOf(kind).modes;

/** The mode asked for, or the usual one where the kind has no such mode. */
export function modeFor(kind: Kind, asked: string | null): PracticeMode {
  return modesOf(kind).find((mode) => mode === asked) ?? modesOf(kind)[0];
}

/** Whether a wrong answer is taken in silence, and all is told at the end. */
export const isUnaided = (kind: Kind, mode: PracticeMode): boolean =>
  mode === 'test' || !modesOf(kind).includes('training');

export function taskTitle({ kind, size, variant, version }: TaskName): string {
  const { title } = kindOf(kind);
  if (variant === null) return `${title}: власна мережа`;
  return `${title}: ${size} вершин, варіант\u00a0${variant}${version ? `, редакція\u00a0${version}` : ''}`;
}
