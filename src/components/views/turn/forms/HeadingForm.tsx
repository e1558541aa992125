import type { ReactNode } from 'react';
import { NONE } from '../../../../practice/asking/fields';
import { B, P, rich } from '../../../../text/rich';
import { Button } from '../../../ui/controls';
import { RichText } from '../../../ui/RichText';
import { Board, BoardTable } from './Board';
import { write, type FormProps } from './formProps';
import { HandInput } from './HandInput';
import { Keypad } from './Keypad';
import styles from './styles.module.css';
import { ERASE, typeNumber } from './typing';

/** A step's heading under the last table, or the end of the run. */
export function HeadingForm(props: FormProps): ReactNode {
  const stops = Boolean(props.answer.none);
  // Writing a heading takes back «the end».
  const form: FormProps = stops ? { ...props, answer: {} } : props;
  const { turn, answer, hand, onAnswer, onHand } = form;
  const table = turn.table ?? [];
  const naming = hand?.field === 'current';

  function name(vertex: string): void {
    onAnswer({ ...answer, current: vertex });
    onHand({ field: answer.height ? 'current' : 'height', fresh: true });
  }

  function press(key: string): void {
    if (naming) name(key.replace(ERASE, ''));
    else write(form, 'height', typeNumber(answer.height ?? '', key, hand?.fresh ?? false));
  }

  const keys = naming ? [...table.map(({ vertex }) => vertex), ERASE] : undefined;
  return (
    <Board
      form={form}
      graph={{ table, marks: { current: answer.current } }}
      onVertex={name}
      keys={
        <>
          <Keypad keys={keys} onKey={press} />
          <Button
            className={styles.none}
            aria-pressed={stops}
            onClick={() => onAnswer(stops ? {} : NONE)}
          >
            Кінець
          </Button>
        </>
      }
    >
      <BoardTable
        form={form}
        className={styles.rowButtons}
        caption={turn.title}
        table={table}
        current={answer.current}
        rowProps={({ vertex }) => ({ onClick: () => name(vertex) })}
      />
      <div className={styles.heading} data-off={stops || undefined}>
        <span>
          <RichText text={rich`${turn.place}: ${P('i')} =`} />
        </span>
        <HandInput form={form} field="height" />
        <span>
          <RichText text={rich`${B('i')} =`} />
        </span>
        <HandInput form={form} field="current" />
      </div>
    </Board>
  );
}
