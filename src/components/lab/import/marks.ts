// How one mark changes the others.
import type { Choices } from '../../../formats/read/Remarks';
import { EDGE_PARTS, MARKS } from '../../../formats/read/roles';

const isMark = (id: string): boolean => id.split(' ')[0] in MARKS;
const isEdgePart = (id: string, mark?: string): boolean =>
  id.startsWith('column ') && EDGE_PARTS.some((part) => part === mark);

function only(choices: Choices, stays: (id: string, value?: string) => boolean): Choices {
  return Object.fromEntries(Object.entries(choices).filter(([id, value]) => stays(id, value)));
}

export const marksIn = (choices: Choices): Choices => only(choices, isMark);
export const withoutMarks = (choices: Choices): Choices => only(choices, (id) => !isMark(id));

/** A table is a matrix or has columns of ends and weights, so a mark of one kind ends those of the other. */
export function withMark(choices: Choices, id: string, value: string): Choices {
  const isRival = (other: string, old?: string): boolean =>
    id === MARKS.matrix ? isEdgePart(other, old) : other === MARKS.matrix && isEdgePart(id, value);
  const rest = only(choices, (other, old) => other !== id && !isRival(other, old));
  return value ? { ...rest, [id]: value } : rest;
}

/** Taps are soon made again, but typed text is not dropped without asking. */
export function mayDropMarks(choices: Choices): boolean {
  const isRetyped = Object.keys(choices).some((id) => id.startsWith('cell '));
  return !isRetyped || confirm('Ваші виправлення в клітинках буде скасовано. Продовжити?');
}
