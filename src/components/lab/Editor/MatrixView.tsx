import { useState, type ReactNode } from 'react';
import { compareVertices } from '../../../algorithm';
import { cellOf, withCell } from '../../../networks/edits/edit';
import { withTypedWeight } from '../../../networks/network';
import { formatNumber } from '../../../text/numbers';
import { Hint, DraftField, Stack, Switch, type DraftFieldProps } from '../../ui/controls';
import { usePage } from '../Pager';
import type { EditorProps } from './props';
import styles from './styles.module.css';

/** A larger matrix is shown a square at a time: 10,000 fields would make typing lag. */
const SIDE = 15;

export function MatrixView({ network, onChange }: EditorProps): ReactNode {
  const names = network.places.map(({ name }) => name).sort(compareVertices);
  const [mirrored, setMirrored] = useState(() => network.edges.every(({ oneWay }) => !oneWay));
  const [rows, rowPager] = usePage('Рядки', names, SIDE);
  const [columns, columnPager] = usePage('Стовпці', names, SIDE);
  if (names.length < 2) {
    return <Hint>Матриця з’явиться, коли в мережі буде принаймні дві вершини.</Hint>;
  }

  function cell(from: string, to: string): ReactNode {
    const weight = cellOf(network, from, to);
    const apply: DraftFieldProps['apply'] = (text) => {
      const edit = /^\s*[-–—∞]?\s*$/.test(text)
        ? { network: withCell(network, from, to, null, mirrored), weight: null }
        : withTypedWeight(text, (typed) => withCell(network, from, to, typed, mirrored));
      if ('problem' in edit) return edit;
      onChange(edit.network);
      return { value: textOf(edit.weight) };
    };
    return (
      <DraftField
        hideLabel
        label={`З вершини ${from} до вершини ${to}`}
        inputMode="decimal"
        value={textOf(weight)}
        apply={apply}
      />
    );
  }

  return (
    <Stack>
      <Switch label="Змінювати обидва напрямки разом" checked={mirrored} onChange={setMirrored} />
      <div className={styles.matrix}>
        <table>
          <caption className="visually-hidden">Матриця ваг</caption>
          <thead>
            <tr>
              <td />
              {columns.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((from) => (
              <tr key={from}>
                <th scope="row">{from}</th>
                {columns.map((to) => (
                  <td key={to}>{from === to ? '·' : cell(from, to)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Hint>
        Рядок — звідки, стовпець — куди. Де ребра немає, залиште клітинку порожньою: числа 0 і 999
        тут — справжні ваги.
      </Hint>
      {rowPager}
      {columnPager}
    </Stack>
  );
}

function textOf(weight: number | null): string {
  return weight === null ? '' : formatNumber(weight);
}
