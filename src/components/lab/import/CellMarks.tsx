import type { ReactNode } from 'react';
import { MARKS, type ColumnMark, type LineMark } from '../../../formats/read/roles';
import { DraftField, RadioGroup, Switch } from '../../ui/controls';
import type { ShownRow } from '../engine';
import { withMark, type ChoicesProps } from './marks';
import styles from './roles.module.css';

interface Props extends ChoicesProps {
  readonly row: ShownRow;
  readonly column: number;
}

type Options<Mark = string> = readonly (readonly [mark: Mark, label: string])[];

const LINE_MARKS: Options<LineMark & ColumnMark> = [
  ['use', 'Це дані'],
  ['skip', 'Пропустити'],
];
export const COLUMN_MARKS: Options<ColumnMark> = [
  ['from', 'Звідки'],
  ['to', 'Куди'],
  ['weight', 'Вага'],
  ['ends', 'Обидві вершини'],
  ['back', 'Вага назад'],
  ['direction', 'Напрямок'],
  ...LINE_MARKS,
];

/** What the reader may type in a cell, and say of it, of its row and of its column. */
export function CellMarks({ row, column, choices, onChoices }: Props): ReactNode {
  const cell = MARKS.cell(row.at, column);
  const { text: shown = '', role = null } = row.cells.at(column) ?? {};
  const text = choices[cell] ?? shown;
  const maySayNoRoad = role === 'weight' || role === null || MARKS.sign(text) in choices;
  const mark = (id: string, value: string): void => onChoices(withMark(choices, id, value));

  const group = (legend: string, id: string, marks: Options): ReactNode => (
    <RadioGroup
      legend={legend}
      value={marks.find(([each]) => each === choices[id])?.[0] ?? ''}
      options={[['', 'Авто'], ...marks]}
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
