import { max, range } from 'd3';
import { useId, useState, type ReactNode } from 'react';
import type { Choices } from '../../../formats/read/Remarks';
import { MARKS, type Role } from '../../../formats/read/roles';
import { formatCount } from '../../../text/numbers';
import { Button, Hint, Notice, Row } from '../../ui/controls';
import type { Sheet, ShownRow } from '../engine';
import { CellMarks, COLUMN_MARKS } from './CellMarks';
import { marksIn, mayDropMarks, withoutMarks } from './marks';
import styles from './roles.module.css';

interface Props {
  readonly sheet: Sheet;
  /** What to mark next, while the marks do not yet make a network. */
  readonly nextMark: string | null;
  readonly choices: Choices;
  readonly onChoices: (choices: Choices) => void;
}

const LOOKS = {
  vertex: 'вершина',
  weight: 'вага',
  heading: 'службовий запис',
  unused: 'не використано',
  lost: 'невикористане число',
};
/** Until the marks are complete, a cell shows only its column's mark. */
const MARKED_LOOKS: Partial<Record<string, keyof typeof LOOKS>> = {
  from: 'vertex',
  to: 'vertex',
  ends: 'vertex',
  weight: 'weight',
  back: 'weight',
  direction: 'heading',
  skip: 'unused',
};
const FIRST_ROWS = 12;

function lookOf(text: string, role: Role): keyof typeof LOOKS {
  return role ?? (/\d/.test(text) ? 'lost' : 'unused');
}

/** The reader's own text, with what each cell was taken for. Any cell opens the ways to correct that. */
export function RoleTable({ sheet, nextMark, choices, onChoices }: Props): ReactNode {
  const name = useId();
  const [cell, setCell] = useState<{ at: number; column: number } | null>(null);
  const [isOpen, setIsOpen] = useState(sheet.height <= 2 * FIRST_ROWS);
  const rows = sheet.rows.filter(
    ({ at, troubled }) =>
      isOpen || troubled || at < FIRST_ROWS || at === sheet.height - 1 || at === cell?.at,
  );
  const width = max(rows, ({ cells }) => cells.length) ?? 0;
  const chosenRow = rows.find(({ at }) => at === cell?.at);
  const hasMarks = Object.keys(marksIn(choices)).length > 0;

  /** Any other mark or answer was about cells that may now stand elsewhere. */
  function startOver(next: Choices): void {
    if (!mayDropMarks(choices)) return;
    setCell(null);
    onChoices(next);
  }
  const turn = choices[MARKS.turn] ? {} : { [MARKS.turn]: 'yes' };

  const rowOf = ({ at, line, cells, troubled }: ShownRow, place: number): ReactNode => (
    <tr
      key={at}
      data-troubled={troubled || undefined}
      data-gap={at > (rows[place - 1]?.at ?? -1) + 1 || undefined}
    >
      <th scope="row">{line}</th>
      {range(width).map((column) => {
        const { text = '', role = null } = cells.at(column) ?? {};
        const look = nextMark
          ? MARKED_LOOKS[choices[MARKS.column(column)] ?? '']
          : lookOf(text, role);
        return (
          <td key={column} data-retyped={MARKS.cell(at, column) in choices || undefined}>
            <label>
              <input
                type="radio"
                name={name}
                aria-label={`Рядок ${line}, стовпець ${column + 1}: ${text ? [text, look && LOOKS[look]].filter(Boolean).join(', ') : 'порожньо'}`}
                checked={cell?.at === at && cell.column === column}
                onChange={() => setCell({ at, column })}
              />
              {text && <bdi data-look={look}>{text}</bdi>}
            </label>
          </td>
        );
      })}
    </tr>
  );

  return (
    <div role="group" aria-label="Ролі клітинок" className={styles.roles}>
      <div className={styles.table}>
        <table>
          <thead>
            <tr>
              <td />
              {range(width).map((column) => (
                <th key={column} scope="col">
                  {COLUMN_MARKS.find(([mark]) => mark === choices[MARKS.column(column)])?.[1] ??
                    column + 1}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{rows.map(rowOf)}</tbody>
        </table>
      </div>
      {nextMark && <Notice role="status">{nextMark}</Notice>}
      {cell && chosenRow ? (
        <CellMarks row={chosenRow} column={cell.column} choices={choices} onChoices={onChoices} />
      ) : (
        <>
          <p className={styles.legend} aria-hidden>
            {Object.entries(LOOKS).map(([look, text]) => (
              <span key={look} data-look={look}>
                {text}
              </span>
            ))}
          </p>
          <Hint>
            Щось прочитано не так? Натисніть на клітинку, щоб виправити її або вказати, що містить
            її рядок чи стовпець.
          </Hint>
        </>
      )}
      <Row>
        <Button onClick={() => startOver({ sheet: choices.sheet, ...turn })}>
          Поміняти рядки й стовпці
        </Button>
        {hasMarks && (
          <Button onClick={() => startOver(withoutMarks(choices))}>Скинути позначки</Button>
        )}
        {rows.length < sheet.rows.length && (
          <Button onClick={() => setIsOpen(true)}>Більше рядків</Button>
        )}
        {(rows.length < sheet.height || sheet.isCut) && (
          <Hint>
            Показано рядків: {rows.length} із {formatCount(sheet.height)}.
            {sheet.isCut && ' Решту стовпців не показано.'}
          </Hint>
        )}
      </Row>
    </div>
  );
}
