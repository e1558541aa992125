import type { Marks } from '../../../../networks/marks';
import type { Answer, Turn } from '../../../../practice/turns/turn';
import type { Task } from '../../../../practice/variants';

/** The field that the keys write to. A `fresh` one is replaced by the first key. */
export interface Hand {
  readonly field: string;
  readonly fresh: boolean;
}

export interface FormProps {
  readonly task: Task;
  readonly turn: Turn;
  readonly answer: Answer;
  readonly hand: Hand | null;
  /** Fields that were refused and have not been changed since. */
  readonly wrong: ReadonlySet<string>;
  /** What the worked step shows on the graph, once it is open. */
  readonly revealed?: Marks;
  /** The id of the message, which describes the field in hand. */
  readonly messageId: string;
  readonly onHand: (hand: Hand | null) => void;
  readonly onAnswer: (answer: Answer) => void;
  /** Gives a whole answer for checking at once. */
  readonly onGive: (answer: Answer) => void;
}

/** Writes to a field, which stays in hand for further keys. */
export function write({ answer, onAnswer, onHand }: FormProps, field: string, text: string): void {
  onAnswer({ ...answer, [field]: text });
  onHand({ field, fresh: false });
}
