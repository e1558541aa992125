import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import {
  cursorAtEnd,
  cursorNear,
  NEXT_STOP,
  spanOf,
  withKey,
  withVertex,
  type Writing,
} from './brackets';
import { verticesIn, write, type FormProps } from './formProps';
import { AnswerInput } from './AnswerInput';
import { DIGITS, Keypad, useKeypad } from './Keypad';
import { RouteBoard } from './RouteForm';
import styles from './styles.module.css';
import { ERASE } from './typing';

/** A route with a weight after each vertex. The keypad offers the vertices and the digits in turn. */
export function BracketsForm(form: FormProps): ReactNode {
  const { answer, active } = form;
  const { route = '' } = answer;
  const hasKeypad = useKeypad();
  const [last, setLast] = useState<Writing | null>(null);
  // A real keyboard changes the text by itself, and the page's keys then go on from its end.
  const pointed = last?.route === route ? last : null;
  const writing = pointed ?? { route, cursor: cursorAtEnd(route) };
  // A refused route is written anew, unless the student starts by erasing or points at a stop.
  const anew = active?.overwrite ? { route: '', cursor: cursorAtEnd('') } : writing;
  const wantsVertex = anew.cursor.part !== 'weight';

  function apply(next: Writing): void {
    setLast(next);
    write(form, 'route', next.route);
  }
  const onVertex = (vertex: string): void => apply(withVertex(anew, vertex));
  const onKey = (key: string): void =>
    wantsVertex && key !== ERASE ? onVertex(key) : apply(withKey(writing, key));

  const keys = wantsVertex ? [...verticesIn(form), ERASE] : [...DIGITS, NEXT_STOP];
  return (
    <RouteBoard form={form} onVertex={onVertex} keys={<Keypad keys={keys} onKey={onKey} />}>
      <div className={clsx(styles.fields, styles.single, styles.brackets)}>
        <AnswerInput
          form={form}
          field="route"
          placeholder="Шлях"
          appends
          span={pointed ? spanOf(pointed) : undefined}
          onClick={({ currentTarget: { selectionStart } }) => {
            setLast(hasKeypad ? { route, cursor: cursorNear(route, selectionStart ?? 0) } : null);
            form.activate('route', false);
          }}
        />
      </div>
    </RouteBoard>
  );
}
