/** `unit` is "build the relief" with unit weights. */
export const KINDS = ['relief', 'unit', 'routes', 'mistake', 'weight', 'insight'] as const;
export const SIZES = [5, 8, 12] as const;
export const MODES = ['training', 'test', 'paper'] as const;
export const LAST_VARIANT = 9999;

export type Kind = (typeof KINDS)[number];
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

export function decodeTaskId(text: string): TaskId | null {
  const [, kindText, sizeText, variantText = ''] = /^1-([a-z]+)-(\d+)-(\d+)$/.exec(text) ?? [];
  const kind = KINDS.find((each) => each === kindText);
  const size = SIZES.find((each) => String(each) === sizeText);
  const variant = parseOrdinal(variantText, LAST_VARIANT);
  return kind && size && variant ? { kind, size, variant } : null;
}

/** A whole number from 1 to `most`; null for any other text. */
export function parseOrdinal(typed: string, most: number): number | null {
  const number = /^\d+$/.test(typed.trim()) ? Number(typed) : 0;
  return number >= 1 && number <= most ? number : null;
}

/** Only a whole run can be done on paper. */
export function modesOf(kind: Kind): readonly PracticeMode[] {
  return MODES.filter((mode) => mode !== 'paper' || kind === 'relief' || kind === 'unit');
}

/** The mode asked for, or training where the kind has no such mode. */
export function modeFor(kind: Kind, asked: string | null): PracticeMode {
  return modesOf(kind).find((mode) => mode === asked) ?? 'training';
}

export function taskAddress(id: TaskId, mode: PracticeMode = 'training'): string {
  return `/practice/?task=${encodeTaskId(id)}${mode === 'training' ? '' : `&mode=${mode}`}`;
}
