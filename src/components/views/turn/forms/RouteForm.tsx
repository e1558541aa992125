import clsx from 'clsx';
import type { ReactNode } from 'react';
import { reliefOf } from '../../../../networks/setup';
import { readStops } from '../../../../practice/asking/typed';
import { Board } from './Board';
import { BoardTable } from './BoardTable';
import { AnswerInput } from './AnswerInput';
import { Keypad } from './Keypad';
import { typeInto, verticesIn, write, type FormProps } from './formProps';
import { NoneButton, withoutNone } from './NoneButton';
import styles from './styles.module.css';
import { ERASE, withoutLastStop, withStop } from './typing';

const NO_ROUTE = 'Шляху немає';

interface BoardProps {
  readonly form: FormProps;
  readonly onVertex: (vertex: string) => void;
  readonly keys: ReactNode;
  readonly children: ReactNode;
}

/** The picture with the written route on it, and the table, whose rows add stops as its vertices do. */
export function RouteBoard({ form, onVertex, keys, children }: BoardProps): ReactNode {
  const { task, turn, answer, wrong } = form;
  const { route = '' } = answer;
  const read = readStops(reliefOf(task.setup).graph, route.replaceAll('()', ''));
  const stops = 'value' in read ? read.value.map(({ vertex }) => vertex) : [];
  return (
    <Board
      form={form}
      graph={{ marks: { ...turn.marks, [wrong.has('route') ? 'wrong' : 'route']: stops } }}
      onVertex={onVertex}
      keys={keys}
    >
      {turn.table && (
        <BoardTable
          form={form}
          caption="Готовий рельєф"
          table={turn.table}
          targets={turn.marks.targets}
          onRow={onVertex}
        />
      )}
      {children}
    </Board>
  );
}

export function RouteForm(props: FormProps): ReactNode {
  const form = withoutNone(props);
  const { turn, answer, active } = form;
  const { route = '', length = '' } = answer;
  const [destination] = turn.marks.targets ?? [];
  const hasLength = turn.form !== 'trail';
  const onLength = active?.field === 'length';
  // A refused route is written anew, unless the student starts by erasing its end.
  const kept = active?.field === 'route' && active.overwrite ? '' : route;

  /** Once the route has reached its destination, the keys go on to its length. */
  function addStop(vertex: string): void {
    write(form, 'route', withStop(kept, vertex));
    if (vertex === destination && kept !== '' && hasLength) form.activate('length');
  }

  function onKey(key: string): void {
    if (onLength && (key !== ERASE || length !== '')) typeInto(form, 'length', key);
    else if (key === ERASE) write(form, 'route', withoutLastStop(route));
    else addStop(key);
  }

  return (
    <RouteBoard
      form={form}
      onVertex={addStop}
      keys={
        <>
          <Keypad
            keys={onLength ? undefined : [...verticesIn(form), ERASE]}
            onKey={active ? onKey : undefined}
          />
          {turn.form === 'detour' && <NoneButton form={props} text={NO_ROUTE} />}
        </>
      }
    >
      <div className={clsx(styles.fields, !hasLength && styles.single)}>
        <AnswerInput
          form={form}
          field="route"
          placeholder={props.answer.none ? NO_ROUTE : 'Шлях'}
          appends
        />
        {hasLength && <AnswerInput form={form} field="length" placeholder="Протяжність" />}
      </div>
    </RouteBoard>
  );
}
