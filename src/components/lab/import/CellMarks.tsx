import type { ReactNode } from 'react';
import type { Choices } from '../../../formats/read/Remarks';
import { isMark, MARKS, type ColumnMark, type LineMark } from '../../../formats/read/roles';
import { RadioGroup, Switch } from '../../ui/controls';
import styles from './roles.module.css';

export interface Cell {
  readonly line: number;
  readonly column: number;
}

interface Props {
  readonly cell: Cell;
  readonly choices: Choices;
  readonly onChoices: (choices: Choices) => void;
}

const NO_MARK = ['', 'Авто'] as const;
const LINE_MARKS: readonly (readonly [LineMark, string])[] = [
  ['use', 'Це дані'],
  ['skip', 'Пропустити'],
];
export const COLUMN_MARKS: readonly (readonly [ColumnMark, string])[] = [
  ['from', 'Звідки'],
  ['to', 'Куди'],
  ['weight', 'Вага'],
  ['ends', 'Обидві вершини'],
  ['direction', 'Напрямок'],
  ['use', 'Це дані'],
  ['skip', 'Пропустити'],
];

function without(choices: Choices, drops: (id: string, value?: string) => boolean): Choices {
  return Object.fromEntries(Object.entries(choices).filter(([id, value]) => !drops(id, value)));
}

export const withoutMarks = (choices: Choices): Choices => without(choices, isMark);

/** A table is a matrix or has columns of ends and weights, so a mark of one kind ends those of the other. */
const isEdgeRole = (mark = ''): boolean => /^(from|to|ends|weight|direction)$/.test(mark);

/** What the reader may say of a cell's row and column. */
export function CellMarks({ cell: { line, column }, choices, onChoices }: Props): ReactNode {
  const place = `${line} ${column}`;

  function mark(id: string, value: string): void {
    const rest = without(
      choices,
      (other, old) =>
        other === id ||
        (id === MARKS.matrix ? isEdgeRole(old) : other === MARKS.matrix && isEdgeRole(value)),
    );
    onChoices(value ? { ...rest, [id]: value } : rest);
  }

  const group = (
    legend: string,
    id: string,
    marks: readonly (readonly [string, string])[],
  ): ReactNode => (
    <RadioGroup
      legend={legend}
      value={marks.find(([each]) => each === choices[id])?.[0] ?? ''}
      options={[NO_MARK, ...marks]}
      onChange={(value) => mark(id, value)}
    />
  );

  return (
    <div className={styles.marks}>
      {group(`Рядок ${line}`, MARKS.line(line), LINE_MARKS)}
      {group(`Стовпець ${column + 1}`, MARKS.column(column), COLUMN_MARKS)}
      <Switch
        label="Тут починаються ваги матриці"
        checked={choices[MARKS.matrix] === place}
        onChange={(isOn) => mark(MARKS.matrix, isOn ? place : '')}
      />
    </div>
  );
}
