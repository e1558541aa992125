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
import {
  ERASE,
  typeInBrackets,
  typeNumber,
  withBrackets,
  withoutLastStop,
  withStop,
} from './typing';

export function RouteForm(props: FormProps): ReactNode {
  const noRoute = Boolean(props.answer.none);
  // Writing a route takes back «there is none».
  const form: FormProps = noRoute ? { ...props, answer: {} } : props;
  const { task, turn, answer, hand, wrong } = form;
  const { graph } = reliefOf(task.setup);
  const { route = '', length = '' } = answer;
  const [destination] = turn.marks.targets ?? [];
  const bracketed = turn.form === 'brackets';
  const measured = turn.form !== 'trail' && !bracketed;
  const onLength = hand?.field === 'length';
  // A refused route is written anew, unless the student starts by erasing its end.
  const kept = hand?.field === 'route' && hand.fresh ? '' : route;

  /** Once the route has reached its destination, the keys go on to its length. */
  function addStop(vertex: string): void {
    write(form, 'route', (bracketed ? withBrackets : withStop)(kept, vertex));
    if (vertex === destination && kept !== '' && measured) {
      form.onHand({ field: 'length', fresh: true });
    }
  }

  function onKey(key: string): void {
    if (bracketed) write(form, 'route', typeInBrackets(route, key));
    else if (onLength && (key !== ERASE || length !== '')) {
      write(form, 'length', typeNumber(length, key, hand.fresh));
    } else if (key === ERASE) write(form, 'route', withoutLastStop(route));
    else addStop(key);
  }

  const read = readStops(graph, route.replaceAll('()', ''));
  const stops = 'value' in read ? read.value.map(({ vertex }) => vertex) : [];
  return (
    <Board
      form={form}
      graph={{ marks: { ...turn.marks, [wrong.has('route') ? 'wrong' : 'route']: stops } }}
      onVertex={addStop}
      keys={
        <>
          <Keypad
            keys={onLength || bracketed ? undefined : [...graph.vertices, ERASE]}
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
      {turn.table && (
        <BoardTable
          form={form}
          className={styles.rowButtons}
          caption="Готовий рельєф"
          table={turn.table}
          targets={turn.marks.targets}
          rowProps={({ vertex }) => ({ onClick: () => addStop(vertex) })}
        />
      )}
      <div className={clsx(styles.fields, !measured && styles.single)}>
        <HandInput form={form} field="route" placeholder={noRoute ? 'Шляху немає' : 'Шлях'} grows />
        {measured && <HandInput form={form} field="length" placeholder="Протяжність" />}
      </div>
    </Board>
  );
}
