import { KINDS, SIZES } from '../../src/practice/taskId';
import { makeTask } from '../../src/practice/variants';

export function tasksOf(kind, perSize) {
  return SIZES.flatMap((size) =>
    Array.from({ length: perSize }, (_, at) => makeTask({ kind, size, variant: at + 1 })),
  );
}

/** 1,050 variants: 70 of each kind and size. */
export const everyKind = () => KINDS.flatMap((kind) => tasksOf(kind, 70));

const plain = (part) =>
  typeof part === 'string' ? part : (part.strong ?? part.letter + (part.index ?? ''));
export const plainText = (text) => text.map(plain).join('').replaceAll('\u00a0', ' ');
