import clsx from 'clsx';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Row } from '../../../../algorithm';
import type { Marks } from '../../../../networks/picture/marks';
import { predecessorField, weightField } from '../../../../practice/asking/fields';
import { hasStars } from '../../../../practice/asking/forms';
import type { Column } from '../../tables/ReliefTable';
import { Board } from './Board';
import { BoardTable, Was } from './BoardTable';
import { AnswerInput } from './AnswerInput';
import { DIGITS, Keypad } from './Keypad';
import {
  isPicked,
  togglePick,
  typeInto,
  write,
  type ActiveField,
  type FormProps,
} from './formProps';
import styles from './styles.module.css';
import { ERASE, INFINITY } from './typing';

const FIELDS = { weight: weightField, predecessor: predecessorField };
const ARROWS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

const fieldsOfRow = (vertex: string): string[] => [weightField(vertex), predecessorField(vertex)];

/** The book's table with a field in every P_i and B_k cell. */
export function TableForm(form: FormProps): ReactNode {
  const { turn, answer, active, wrong, activate } = form;
  const { current } = turn.marks;
  const table = turn.table ?? [];
  const vertices = table.map(({ vertex }) => vertex);
  const isFirstTable = vertices.every((vertex) => turn.blank[weightField(vertex)] === '');
  const activeRow = vertices.find((vertex) => active && fieldsOfRow(vertex).includes(active.field));
  const faulty = vertices.filter((vertex) => fieldsOfRow(vertex).some((field) => wrong.has(field)));

  /** A tapped vertex becomes the active row's predecessor if one is due; otherwise its row is activated. */
  function onVertex(vertex: string): void {
    const field = activeRow && predecessorField(activeRow);
    // On paper no vertex is being checked, so any may follow a weight that was just typed.
    const isDue = current ? vertex === current : !isFirstTable && !active?.overwrite;
    if (field && vertex !== activeRow && (active?.field === field || isDue)) {
      form.onAnswer({ ...answer, [field]: vertex });
      activate(field);
    } else {
      activate(weightField(vertex));
    }
  }

  const wantsVertex = activeRow !== undefined && active?.field === predecessorField(activeRow);
  const { noWeight } = form.task;
  const digits =
    noWeight === INFINITY || isFirstTable
      ? DIGITS.toSpliced(DIGITS.indexOf(ERASE), 0, noWeight)
      : DIGITS;

  function press({ field, overwrite }: ActiveField, key: string): void {
    const text = answer[field] ?? '';
    const isWholeWeight = key === noWeight || (key === '0' && (overwrite || text === ''));
    if (isFirstTable && !wantsVertex && isWholeWeight) {
      // Every row takes one of these two keys, so they go on down the column.
      form.onAnswer({ ...answer, [field]: key });
      const below = vertices.at(vertices.findIndex((vertex) => vertex === activeRow) + 1);
      return activate(below ? weightField(below) : field);
    }
    if (key !== ERASE || text !== '') {
      // A vertex's name is written and erased whole.
      return wantsVertex ? write(form, field, key.replace(ERASE, '')) : typeInto(form, field, key);
    }
    // Erasing an empty cell brings back what it held.
    form.onAnswer({ ...answer, [field]: turn.blank[field] });
    activate(field);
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
      activate(FIELDS[column](next));
    };
    return (
      <>
        {edited && <Was text={was} />}
        <AnswerInput
          form={form}
          field={field}
          data-edited={edited || undefined}
          onKeyDown={onKeyDown}
        />
      </>
    );
  }

  function star({ vertex }: Row): ReactNode {
    return (
      <button
        type="button"
        aria-label={`Позначка вершини ${vertex}`}
        aria-pressed={isPicked(form, vertex)}
        onClick={() => togglePick(form, vertex)}
      >
        {isPicked(form, vertex) && '*'}
      </button>
    );
  }

  // The active row lights its edge: in red while it is wrong.
  const edge: Marks =
    activeRow && current && faulty.includes(activeRow)
      ? { wrong: [current, activeRow] }
      : { targets: activeRow ? [activeRow] : [] };

  return (
    <Board
      form={form}
      graph={{ table: current ? table : undefined, marks: { ...turn.marks, ...edge, faulty } }}
      onVertex={onVertex}
      keys={
        <Keypad
          keys={wantsVertex ? [...vertices, ERASE] : digits}
          onKey={active ? (key) => press(active, key) : undefined}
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
