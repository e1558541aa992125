import type { ComponentType } from 'react';
import type { Marks } from '../../../../networks/picture/marks';
import { reliefOf } from '../../../../networks/setup';
import { pickField, type Fields } from '../../../../practice/asking/fields';
import type { Asked } from '../../../../practice/asking/replay';
import type { Turn } from '../../../../practice/asking/turn';
import type { GraphViewProps } from '../../GraphView';
import { typeNumber } from './typing';

/** The field that the keys write to. */
export interface ActiveField {
  readonly field: string;
  /** The first key replaces its text. */
  readonly overwrite: boolean;
  /** The reader only scrolled to the form, so the field leaves the focus where it is. */
  readonly unfocused?: boolean;
}

/** What differs between a task's screen and a lesson. */
export interface Display {
  /** The graph gives up height, and not the size of its labels. */
  readonly flat?: boolean;
  /** The graph cannot be flattened, so it scrolls in its box. */
  readonly scrolls?: boolean;
  readonly legend?: string;
  readonly Picture?: ComponentType<GraphViewProps>;
  /** Points are at stake, so a first tap on a vertex only selects it. */
  readonly confirms?: boolean;
  /** The page scrolls to the form by itself, and a focused field must not interrupt that. */
  readonly pinned?: boolean;
  /** The question stands above the fields, where no message replaces it. */
  readonly keepsQuestion?: boolean;
  /** The keypad offers the vertices too. */
  readonly vertexKeys?: boolean;
}

export interface FormProps {
  readonly task: Asked;
  readonly display: Display;
  readonly turn: Turn;
  readonly answer: Fields;
  readonly active: ActiveField | null;
  /** Fields that were refused and have not been changed since. */
  readonly wrong: ReadonlySet<string>;
  /** What the worked step shows on the graph, once it is open. */
  readonly revealed?: Marks;
  /** The id of the message, which describes the active field. */
  readonly messageId: string;
  /** `overwrite` is true unless it is given. */
  readonly activate: (field: string, overwrite?: boolean) => void;
  readonly onAnswer: (answer: Fields) => void;
  /** Has a whole answer checked. */
  readonly onSubmit: (answer: Fields) => void;
}

export const verticesIn = ({ task }: FormProps): readonly string[] =>
  reliefOf(task.setup).graph.vertices;

/** Writes to a field, which stays active for further keys. */
export function write(form: FormProps, field: string, text: string): void {
  form.onAnswer({ ...form.answer, [field]: text });
  form.activate(field, false);
}

/** A key of the keypad, pressed in a field that holds a number. */
export function typeInto(form: FormProps, field: string, key: string): void {
  write(form, field, typeNumber(form.answer[field] ?? '', key, form.active?.overwrite ?? false));
}

/** `name` is a vertex or an edge. */
export const isPicked = ({ answer }: FormProps, name: string): boolean =>
  Boolean(answer[pickField(name)]);

export function togglePick(form: FormProps, name: string): void {
  form.onAnswer({ ...form.answer, [pickField(name)]: isPicked(form, name) ? '' : '1' });
}

/** Only the pick that the message is about: showing every wrong one would give the answer away. */
export const isShownWrong = ({ active, wrong }: FormProps, name: string): boolean =>
  pickField(name) === active?.field && wrong.has(active.field);
