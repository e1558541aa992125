import type { ComponentType } from 'react';
import type { Marks } from '../../../../networks/picture/marks';
import type { Fields } from '../../../../practice/asking/fields';
import type { Asked } from '../../../../practice/asking/replay';
import type { Turn } from '../../../../practice/asking/turn';
import type { GraphViewProps } from '../../GraphView';

/** The field that the keys write to. A `fresh` one is replaced by the first key. */
export interface Hand {
  readonly field: string;
  readonly fresh: boolean;
  /** The reader has not turned to the form yet, so the field leaves the focus where it is. */
  readonly idle?: boolean;
}

/** How the place where a turn is shown wants its picture and table. */
export interface Display {
  /** The graph gives up height, and not the size of its labels. */
  readonly flat?: boolean;
  /** It cannot be flattened, so it scrolls in its box. */
  readonly scrolls?: boolean;
  readonly legend?: string;
  readonly Picture?: ComponentType<GraphViewProps>;
  /** Marks are at stake, so a first tap on a vertex only selects it. */
  readonly confirms?: boolean;
  /** The page scrolls to the form by itself, and a focused field must not interrupt that. */
  readonly pinned?: boolean;
  /** The question stands with the work, where no message replaces it. */
  readonly keepsQuestion?: boolean;
  /** The keypad offers the vertices too. */
  readonly vertexKeys?: boolean;
}

export interface FormProps {
  readonly task: Asked;
  readonly display: Display;
  readonly turn: Turn;
  readonly answer: Fields;
  readonly hand: Hand | null;
  /** Fields that were refused and have not been changed since. */
  readonly wrong: ReadonlySet<string>;
  /** What the worked step shows on the graph, once it is open. */
  readonly revealed?: Marks;
  /** The id of the message, which describes the field in hand. */
  readonly messageId: string;
  readonly onHand: (hand: Hand | null) => void;
  readonly onAnswer: (answer: Fields) => void;
  /** Gives a whole answer for checking at once. */
  readonly onGive: (answer: Fields) => void;
}

/** Writes to a field, which stays in hand for further keys. */
export function write({ answer, onAnswer, onHand }: FormProps, field: string, text: string): void {
  onAnswer({ ...answer, [field]: text });
  onHand({ field, fresh: false });
}
