import type { ReactNode } from 'react';
import { B, P, rich } from '../../../../text/rich';
import { RichText } from '../../../ui/RichText';
import { Board } from './Board';
import { BoardTable } from './BoardTable';
import { typeInto, type FormProps } from './formProps';
import { AnswerInput } from './AnswerInput';
import { Keypad } from './Keypad';
import { NoneButton, withoutNone } from './NoneButton';
import styles from './styles.module.css';
import { ERASE } from './typing';

/** A step's heading under the last table, or the end of the run. */
export function HeadingForm(props: FormProps): ReactNode {
  const form = withoutNone(props);
  const { turn, answer, active, onAnswer, activate } = form;
  const table = turn.table ?? [];
  const wantsVertex = active?.field === 'current';

  function onVertex(vertex: string): void {
    onAnswer({ ...answer, current: vertex });
    activate(answer.height ? 'current' : 'height');
  }

  function press(key: string): void {
    if (wantsVertex) onVertex(key.replace(ERASE, ''));
    else typeInto(form, 'height', key);
  }

  const keys = wantsVertex ? [...table.map(({ vertex }) => vertex), ERASE] : undefined;
  return (
    <Board
      form={form}
      graph={{ table, marks: { current: answer.current } }}
      onVertex={onVertex}
      keys={
        <>
          <Keypad keys={keys} onKey={press} />
          <NoneButton form={props} text="Кінець" />
        </>
      }
    >
      <BoardTable
        form={form}
        caption={turn.title}
        table={table}
        current={answer.current}
        onRow={onVertex}
      />
      <div className={styles.heading} data-off={props.answer.none ? '' : undefined}>
        <span>
          <RichText text={rich`${turn.heading}: ${P('i')} =`} />
        </span>
        <AnswerInput form={form} field="height" />
        <span>
          <RichText text={rich`${B('i')} =`} />
        </span>
        <AnswerInput form={form} field="current" />
      </div>
    </Board>
  );
}
