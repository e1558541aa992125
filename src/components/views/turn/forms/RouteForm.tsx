import clsx from 'clsx';
import type { ReactNode } from 'react';
import { reliefOf } from '../../../../networks/setup';
import { NO_ROUTE } from '../../../../practice/asking/fields';
import { readStops } from '../../../../practice/asking/typed';
import { Button } from '../../../ui/controls';
import { Board, BoardTable } from './Board';
import { HandInput } from './HandInput';
import { Keypad } from './Keypad';
import { write, type FormProps } from './formProps';
import styles from './styles.module.css';
import {
  areNumbers,
  endsAt,
  ERASE,
  typeInBrackets,
  typeNumber,
  typeRoute,
  withBrackets,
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
  function writeRoute(text: string, arrived: boolean): void {
    write(form, 'route', text);
    if (arrived && kept !== '' && measured) form.onHand({ field: 'length', fresh: true });
  }

  const addStop = (vertex: string): void =>
    writeRoute((bracketed ? withBrackets : withStop)(kept, vertex), vertex === destination);

  const naming = !onLength && !areNumbers(graph.vertices);

  function onKey(key: string): void {
    if (bracketed) return write(form, 'route', typeInBrackets(route, key));
    if (naming && key !== ERASE) return addStop(key);
    if (onLength && (key !== ERASE || length !== '')) {
      return write(form, 'length', typeNumber(length, key, hand.fresh));
    }
    const text = typeRoute(key === ERASE ? route : kept, key, graph.vertices);
    writeRoute(text, key !== ERASE && endsAt(text, destination, graph.vertices));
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
            keys={naming ? [...graph.vertices, ERASE] : undefined}
            onKey={hand ? onKey : undefined}
            forRoute={!onLength && !bracketed}
          />
          {turn.form === 'detour' && (
            <Button
              className={styles.noRoute}
              aria-pressed={noRoute}
              onClick={() => form.onAnswer(noRoute ? {} : NO_ROUTE)}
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
