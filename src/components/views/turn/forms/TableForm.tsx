import clsx from 'clsx';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Row } from '../../../../algorithm';
import type { Marks } from '../../../../networks/picture/marks';
import { pickField, predecessorField, weightField } from '../../../../practice/asking/fields';
import { hasStars } from '../../../../practice/asking/forms';
import type { Column } from '../../tables/ReliefTable';
import { Board, BoardTable, Was } from './Board';
import { HandInput } from './HandInput';
import { DIGITS, Keypad } from './Keypad';
import { write, type FormProps, type Hand } from './formProps';
import styles from './styles.module.css';
import { ERASE, INFINITY, typeNumber } from './typing';

const FIELDS = { weight: weightField, predecessor: predecessorField };
const ARROWS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

const fieldsOfRow = (vertex: string): string[] => [weightField(vertex), predecessorField(vertex)];

/** The book's table with a field in every P_i and B_k cell. */
export function TableForm(form: FormProps): ReactNode {
  const { turn, answer, hand, wrong, onHand } = form;
  const { current } = turn.marks;
  const table = turn.table ?? [];
  const vertices = table.map(({ vertex }) => vertex);
  const isFirstTable = vertices.every((vertex) => turn.blank[weightField(vertex)] === '');
  const held = vertices.find((vertex) => hand && fieldsOfRow(vertex).includes(hand.field));
  const faulty = vertices.filter((vertex) => fieldsOfRow(vertex).some((field) => wrong.has(field)));

  /** A vertex answers «from where» if that is being asked; otherwise it opens its own row. */
  function onVertex(vertex: string): void {
    const field = held && predecessorField(held);
    // On paper no vertex is being checked, so any may follow a weight that was just typed.
    const gives = current ? vertex === current : !isFirstTable && !hand?.fresh;
    if (field && vertex !== held && (hand?.field === field || gives)) {
      form.onAnswer({ ...answer, [field]: vertex });
      onHand({ field, fresh: true });
    } else {
      onHand({ field: weightField(vertex), fresh: true });
    }
  }

  const naming = held !== undefined && hand?.field === predecessorField(held);
  const { noWeight } = form.task;
  const digits =
    noWeight === INFINITY || isFirstTable
      ? DIGITS.toSpliced(DIGITS.indexOf(ERASE), 0, noWeight)
      : DIGITS;

  function press({ field, fresh }: Hand, key: string): void {
    const text = answer[field] ?? '';
    if (isFirstTable && !naming && (key === noWeight || (key === '0' && (fresh || text === '')))) {
      // Every row takes one of these two keys, so they go on down the column.
      form.onAnswer({ ...answer, [field]: key });
      const below = vertices.at(vertices.findIndex((vertex) => vertex === held) + 1);
      return onHand({ field: below ? weightField(below) : field, fresh: true });
    }
    if (key !== ERASE || text !== '') {
      // A vertex's name is written and erased whole.
      return write(form, field, naming ? key.replace(ERASE, '') : typeNumber(text, key, fresh));
    }
    // Erasing an empty cell brings back what it held.
    form.onAnswer({ ...answer, [field]: turn.blank[field] });
    onHand({ field, fresh: true });
  }

  function cell({ vertex }: Row, column: Column): ReactNode {
    const field = FIELDS[column](vertex);
    const was = turn.blank[field];
    const edited = answer[field] !== was;
    const onKeyDown = (event: KeyboardEvent): void => {
      const by = ARROWS[event.key];
      if (!by) return;
      event.preventDefault();
      const next = vertices[(vertices.indexOf(vertex) + by + vertices.length) % vertices.length];
      onHand({ field: FIELDS[column](next), fresh: true });
    };
    return (
      <>
        {edited && <Was text={was} />}
        <HandInput
          form={form}
          field={field}
          data-edited={edited || undefined}
          onKeyDown={onKeyDown}
        />
      </>
    );
  }

  function star({ vertex }: Row): ReactNode {
    const field = pickField(vertex);
    return (
      <button
        type="button"
        aria-label={`Позначка вершини ${vertex}`}
        aria-pressed={Boolean(answer[field])}
        onClick={() => form.onAnswer({ ...answer, [field]: answer[field] ? '' : '1' })}
      >
        {answer[field] && '*'}
      </button>
    );
  }

  // The row in hand lights its edge: in red while it is wrong.
  const edge: Marks =
    held && current && faulty.includes(held)
      ? { wrong: [current, held] }
      : { targets: held ? [held] : [] };

  return (
    <Board
      form={form}
      graph={{ table: current ? table : undefined, marks: { ...turn.marks, ...edge, faulty } }}
      onVertex={onVertex}
      keys={
        <Keypad
          keys={naming ? [...vertices, ERASE] : digits}
          onKey={hand ? (key) => press(hand, key) : undefined}
        />
      }
    >
      <BoardTable
        form={form}
        className={clsx(styles.cells, hasStars(turn) && styles.stars)}
        star={hasStars(turn) ? star : undefined}
        caption={turn.title}
        table={table}
        current={current}
        cell={cell}
      />
    </Board>
  );
}
