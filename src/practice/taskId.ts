// A task's name. Lessons link to tasks, so this file loads none of their code.
import type { Kind } from './kinds';

export const SIZES = [5, 8, 12] as const;
export const MODES = ['training', 'test', 'paper'] as const;
export const LAST_VARIANT = 9999;

export type Size = (typeof SIZES)[number];
export type PracticeMode = (typeof MODES)[number];

export interface TaskId {
  readonly kind: Kind;
  readonly size: Size;
  readonly variant: number;
}

/** A task on a network from the lab has no variant, and takes the next size up for its layout. */
export type TaskName = TaskId | (Omit<TaskId, 'variant'> & { readonly variant: null });

/** Version 1 of a task's name in links and storage: `1-relief-8-17`. */
export function encodeTaskId({ kind, size, variant }: TaskId): string {
  return `1-${kind}-${size}-${variant}`;
}

/** Whether there is such a kind is for `decodeTaskId` to say. */
export function parseTaskId(text: string): (Omit<TaskId, 'kind'> & { kind: string }) | null {
  const [, kind, sizeText, variantText = ''] = /^1-([a-z]+)-(\d+)-(\d+)$/.exec(text) ?? [];
  const size = SIZES.find((each) => String(each) === sizeText);
  const variant = parseOrdinal(variantText, LAST_VARIANT);
  return size && variant ? { kind, size, variant } : null;
}

/** A whole number from 1 to `most`; null for any other text. */
export function parseOrdinal(typed: string, most: number): number | null {
  const number = /^\d+$/.test(typed.trim()) ? Number(typed) : 0;
  return number >= 1 && number <= most ? number : null;
}

export function taskAddress(id: TaskId, mode: PracticeMode = 'training'): string {
  return `/practice/?task=${encodeTaskId(id)}${mode === 'training' ? '' : `&mode=${mode}`}`;
}
