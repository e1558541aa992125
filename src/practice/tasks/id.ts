// A task's name. Lessons link to tasks, so this file loads none of their code.

/** Every kind of task, in the order in which they are offered. Links hold these lower-case names. */
export const KINDS = [
  'relief',
  'unit',
  'routes',
  'mistake',
  'weight',
  'insight',
  'rehearsal',
  'unitrehearsal',
] as const;
export const SIZES = [5, 8, 12] as const;
export const MODES = ['training', 'test', 'paper'] as const;
export const LAST_VARIANT = 9999;

export type Kind = (typeof KINDS)[number];
export type Size = (typeof SIZES)[number];
export type PracticeMode = (typeof MODES)[number];

/** How many `versions` each kind has. New work is set in the last. */
const NEWEST: Record<Kind, number> = {
  relief: 2,
  unit: 3,
  routes: 2,
  mistake: 2,
  weight: 4,
  insight: 1,
  rehearsal: 2,
  unitrehearsal: 2,
};

export const newestVersion = (kind: Kind): number => NEWEST[kind];

export interface TaskId {
  readonly kind: Kind;
  readonly size: Size;
  readonly variant: number;
  /** Of its kind's generator and questions. Absent for 1. */
  readonly version?: number;
}

/** A task on a network from the lab has no variant, and takes the next size up for its layout. */
export type TaskName = TaskId | (Omit<TaskId, 'variant'> & { readonly variant: null });

/** A task's name in links and storage, its version first: `1-relief-8-17`. */
export function encodeTaskId({ kind, size, variant, version = 1 }: TaskId): string {
  return `${version}-${kind}-${size}-${variant}`;
}

export function withVersion<Id extends object>(
  id: Id,
  version: number,
): Id & Pick<TaskId, 'version'> {
  return version === 1 ? id : { ...id, version };
}

/** Null for a name that is not a task's, or is that of a version still to come. */
export function decodeTaskId(text: string): TaskId | null {
  const [, version, kindText, sizeText, variantText = ''] =
    /^([1-9])-([a-z]+)-(\d+)-(\d+)$/.exec(text) ?? [];
  const kind = KINDS.find((each) => each === kindText);
  const size = SIZES.find((each) => String(each) === sizeText);
  const variant = parseOrdinal(variantText, LAST_VARIANT);
  if (!kind || !size || !variant || Number(version) > NEWEST[kind]) return null;
  return withVersion({ kind, size, variant }, Number(version));
}

/** A whole number from 1 to `most`; null for any other text. */
export function parseOrdinal(typed: string, most: number): number | null {
  const number = /^\d+$/.test(typed.trim()) ? Number(typed) : 0;
  return number >= 1 && number <= most ? number : null;
}

export function taskAddress(id: TaskId, mode: PracticeMode = 'training'): string {
  return `/practice/?task=${encodeTaskId(id)}${mode === 'training' ? '' : `&mode=${mode}`}`;
}
