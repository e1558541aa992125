import type { ReactNode } from 'react';
import type { Choices } from '../../../formats/read/Remarks';
import { MARKS, type ColumnMark, type LineMark } from '../../../formats/read/roles';
import { DraftField, RadioGroup, Switch } from '../../ui/controls';
import type { ShownRow } from '../engine';
import { withMark } from './marks';
import styles from './roles.module.css';

interface Props {
  readonly row: ShownRow;
  readonly column: number;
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
  ['back', 'Вага назад'],
  ['direction', 'Напрямок'],
  ['use', 'Це дані'],
  ['skip', 'Пропустити'],
];

/** What the reader may type in a cell, and say of it, of its row and of its column. */
export function CellMarks({ row, column, choices, onChoices }: Props): ReactNode {
  const cell = MARKS.cell(row.at, column);
  const { text: shown = '', role = null } = row.cells.at(column) ?? {};
  const text = choices[cell] ?? shown;
  const maySayNoRoad = role === 'weight' || role === null || MARKS.sign(text) in choices;
  const mark = (id: string, value: string): void => onChoices(withMark(choices, id, value));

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
  const toggle = (label: string, id: string, value: string): ReactNode => (
    <Switch
      label={label}
      checked={choices[id] === value}
      onChange={(isOn) => mark(id, isOn ? value : '')}
    />
  );

  return (
    <div className={styles.marks}>
      <DraftField
        key={cell}
        label="Текст клітинки"
        autoCapitalize="off"
        value={text}
        apply={(value) => {
          onChoices({ ...choices, [cell]: value });
          return { value };
        }}
      />
      {group(`Стовпець ${column + 1}`, MARKS.column(column), COLUMN_MARKS)}
      {choices[MARKS.column(column)] === 'ends' && (
        <DraftField
          label="Що стоїть між вершинами"
          placeholder="авто"
          autoCapitalize="off"
          value={choices[MARKS.joiner] ?? ''}
          apply={(typed) => {
            mark(MARKS.joiner, typed.trim());
            return { value: typed.trim() };
          }}
        />
      )}
      {group(`Рядок ${row.line}`, MARKS.line(row.line), LINE_MARKS)}
      {toggle('Тут починаються ваги матриці', MARKS.matrix, `${row.at} ${column}`)}
      {maySayNoRoad &&
        toggle(
          `${text ? `«${text}»` : 'Порожня клітинка'} означає, що ребра немає`,
          MARKS.sign(text),
          'yes',
        )}
    </div>
  );
}
