import type { ReactNode } from 'react';
import { Button } from '../../../ui/controls';
import { Board, BoardTable } from './Board';
import type { FormProps } from './formProps';
import styles from './styles.module.css';

/** One tap on a button is the whole answer. */
export function OptionsForm(form: FormProps): ReactNode {
  const { turn, answer, wrong, onGive } = form;
  const { table = [], marks, options = [] } = turn;
  return (
    <Board form={form} graph={{ table, marks }}>
      <BoardTable
        form={form}
        caption="Таблиця рельєфу"
        table={table}
        current={marks.current}
        targets={marks.targets}
      />
      <div className={styles.options}>
        {options.map((option) => (
          <Button
            key={option.text}
            aria-pressed={
              wrong.size === 0 &&
              Object.entries(option.answer).every(([field, text]) => answer[field] === text)
            }
            onClick={() => onGive(option.answer)}
          >
            {option.text}
          </Button>
        ))}
      </div>
    </Board>
  );
}
