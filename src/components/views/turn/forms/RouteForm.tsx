import clsx from 'clsx';
import type { ReactNode } from 'react';
import { reliefOf } from '../../../../networks/setup';
import { NONE } from '../../../../practice/asking/fields';
import { readStops } from '../../../../practice/asking/typed';
import { Button } from '../../../ui/controls';
import { Board, BoardTable } from './Board';
import { HandInput } from './HandInput';
import { Keypad } from './Keypad';
import { write, type FormProps } from './formProps';
import styles from './styles.module.css';
import { ERASE, typeNumber, withoutLastStop, withStop } from './typing';

interface BoardProps {
  readonly form: FormProps;
  readonly onVertex: (vertex: string) => void;
  readonly keys: ReactNode;
  readonly children: ReactNode;
}

/** The picture with the written route on it, and the table, whose rows add stops as its vertices do. */
export function RouteBoard({ form, onVertex, keys, children }: BoardProps): ReactNode {
  const {
    task,
    turn,
    answer: { route = '' },
    wrong,
  } = form;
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
          className={styles.rowButtons}
          caption="Готовий рельєф"
          table={turn.table}
          targets={turn.marks.targets}
          rowProps={({ vertex }) => ({ onClick: () => onVertex(vertex) })}
        />
      )}
      {children}
    </Board>
  );
}

export function RouteForm(props: FormProps): ReactNode {
  const noRoute = Boolean(props.answer.none);
  // Writing a route takes back «there is none».
  const form: FormProps = noRoute ? { ...props, answer: {} } : props;
  const { task, turn, answer, hand } = form;
  const { graph } = reliefOf(task.setup);
  const { route = '', length = '' } = answer;
  const [destination] = turn.marks.targets ?? [];
  const measured = turn.form !== 'trail';
  const onLength = hand?.field === 'length';
  // A refused route is written anew, unless the student starts by erasing its end.
  const kept = hand?.field === 'route' && hand.fresh ? '' : route;

  /** Once the route has reached its destination, the keys go on to its length. */
  function addStop(vertex: string): void {
    write(form, 'route', withStop(kept, vertex));
    if (vertex === destination && kept !== '' && measured) {
      form.onHand({ field: 'length', fresh: true });
    }
  }

  function onKey(key: string): void {
    if (onLength && (key !== ERASE || length !== '')) {
      write(form, 'length', typeNumber(length, key, hand.fresh));
    } else if (key === ERASE) write(form, 'route', withoutLastStop(route));
    else addStop(key);
  }

  return (
    <RouteBoard
      form={form}
      onVertex={addStop}
      keys={
        <>
          <Keypad
            keys={onLength ? undefined : [...graph.vertices, ERASE]}
            onKey={hand ? onKey : undefined}
          />
          {turn.form === 'detour' && (
            <Button
              className={styles.none}
              aria-pressed={noRoute}
              onClick={() => form.onAnswer(noRoute ? {} : NONE)}
            >
              Шляху немає
            </Button>
          )}
        </>
      }
    >
      <div className={clsx(styles.fields, !measured && styles.single)}>
        <HandInput form={form} field="route" placeholder={noRoute ? 'Шляху немає' : 'Шлях'} grows />
        {measured && <HandInput form={form} field="length" placeholder="Протяжність" />}
      </div>
    </RouteBoard>
  );
}
