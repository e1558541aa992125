import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { reliefOf } from '../../../../networks/setup';
import {
  cursorAtEnd,
  cursorNear,
  NEXT_STOP,
  spanOf,
  withKey,
  withVertex,
  type Writing,
} from './brackets';
import { write, type FormProps } from './formProps';
import { HandInput } from './HandInput';
import { DIGITS, Keypad, useKeypad } from './Keypad';
import { RouteBoard } from './RouteForm';
import styles from './styles.module.css';
import { ERASE } from './typing';

/** A route with a weight after each vertex. The keypad offers the vertices and the digits in turn. */
export function BracketsForm(form: FormProps): ReactNode {
  const {
    task,
    answer: { route = '' },
    hand,
  } = form;
  const hasKeypad = useKeypad();
  const [kept, setKept] = useState<Writing | null>(null);
  // A real keyboard changes the text by itself, and the page's keys then go on from its end.
  const pointed = kept?.route === route ? kept : null;
  const writing = pointed ?? { route, cursor: cursorAtEnd(route) };
  // A refused route is written anew, unless the student starts by erasing or points at a stop.
  const anew = hand?.fresh ? { route: '', cursor: cursorAtEnd('') } : writing;
  const naming = anew.cursor.part !== 'weight';

  function apply(next: Writing): void {
    setKept(next);
    write(form, 'route', next.route);
  }
  const onVertex = (vertex: string): void => apply(withVertex(anew, vertex));
  const onKey = (key: string): void =>
    naming && key !== ERASE ? onVertex(key) : apply(withKey(writing, key));

  const keys = naming ? [...reliefOf(task.setup).graph.vertices, ERASE] : [...DIGITS, NEXT_STOP];
  return (
    <RouteBoard form={form} onVertex={onVertex} keys={<Keypad keys={keys} onKey={onKey} />}>
      <div className={clsx(styles.fields, styles.single, styles.brackets)}>
        <HandInput
          form={form}
          field="route"
          placeholder="Шлях"
          grows
          span={pointed ? spanOf(pointed) : undefined}
          onClick={({ currentTarget: { selectionStart } }) => {
            setKept(hasKeypad ? { route, cursor: cursorNear(route, selectionStart ?? 0) } : null);
            form.onHand({ field: 'route', fresh: false });
          }}
        />
      </div>
    </RouteBoard>
  );
}
