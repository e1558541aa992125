import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { MOST_DRAWN_VERTICES } from '../../../formats/limits';
import {
  freeSpot,
  nameProblem,
  placeNamed,
  rivalRoad,
  withRoad,
  withVertex,
} from '../../../networks/edits/edit';
import { cleanName } from '../../../networks/names';
import { withTypedWeight, type Network } from '../../../networks/network';
import { Button, Field, Row, Switch, type FieldProps } from '../../ui/controls';
import { TOO_MANY_VERTICES, type EditorProps } from './props';
import styles from './styles.module.css';

const BLANK = { from: '', to: '', weight: '' };
type Typed = typeof BLANK;

/** The network with the typed road, and with any vertex that it names for the first time. */
function withTypedRoad(
  network: Network,
  typed: Typed,
  oneWay: boolean,
): { network: Network } | { field: keyof Typed; problem: string } {
  let grown = network;
  for (const field of ['from', 'to'] as const) {
    if (placeNamed(grown, typed[field])) continue;
    const problem =
      grown.places.length >= MOST_DRAWN_VERTICES
        ? TOO_MANY_VERTICES
        : nameProblem(grown, typed[field]);
    if (problem) return { field, problem };
    grown = withVertex(grown, cleanName(typed[field]), freeSpot(grown));
  }
  const [from, to] = [typed.from, typed.to].map((name) => placeNamed(grown, name)?.name ?? name);
  if (from === to) return { field: 'to', problem: 'Ребро має з’єднувати різні вершини.' };
  if (rivalRoad(grown, { from, to, oneWay }) >= 0) {
    return { field: 'to', problem: 'Таке ребро вже є в списку.' };
  }
  const edit = withTypedWeight(typed.weight, (weight) =>
    withRoad(grown, { from, to, weight, oneWay }),
  );
  return 'problem' in edit ? { field: 'weight', ...edit } : edit;
}

export function NewRoad({ network, onChange }: EditorProps): ReactNode {
  const [typed, setTyped] = useState(BLANK);
  const [oneWay, setOneWay] = useState(false);
  const [fault, setFault] = useState<{ field: keyof Typed; problem: string } | null>(null);

  function onSubmit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const edit = withTypedRoad(network, typed, oneWay);
    if ('problem' in edit) return setFault(edit);
    onChange(edit.network);
    setTyped(BLANK);
    event.currentTarget.querySelector('input')?.focus();
  }

  const field = (name: keyof Typed): Omit<FieldProps, 'label'> => ({
    value: typed[name],
    problem: fault?.field === name ? fault.problem : null,
    onChange(text) {
      setTyped({ ...typed, [name]: text });
      setFault(null);
    },
  });

  return (
    <form aria-label="Нове ребро" className={styles.newRoad} onSubmit={onSubmit}>
      <Field label="Звідки" {...field('from')} />
      <Field label="Куди" {...field('to')} />
      <Field label="Вага" inputMode="decimal" {...field('weight')} />
      <Row>
        <Button type="submit">Додати ребро</Button>
        <Switch label="В один бік" checked={oneWay} onChange={setOneWay} />
      </Row>
    </form>
  );
}
