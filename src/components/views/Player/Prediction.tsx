import {
  useImperativeHandle,
  useState,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from 'react';
import {
  stepOf,
  type Comparison,
  type Relief,
  type Step,
  type Table,
  type Visit,
} from '../../../algorithm';
import { readHeight, readNumber } from '../../../practice/grading/entries';
import { gradeChoice, gradePrediction } from '../../../practice/grading/step';
import { explain } from '../../../practice/wording/explain';
import { type NoWeight } from '../../../text/notation';
import { P, rich, type Rich } from '../../../text/rich';
import { Button, Field, Row, Select } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

interface Props {
  readonly relief: Relief;
  /** Block 2 asks for the vertex, and block 3 for the weight. */
  readonly visit: Visit;
  readonly noWeight: NoWeight;
  readonly onDone: () => void;
  /** Checks an answer that has been given but not checked, and says whether there was one. */
  readonly ref: Ref<() => boolean>;
}

interface Reply {
  readonly right: boolean;
  readonly text: Rich;
}

/** Asks what the algorithm will do next, before the player shows it. */
export default function Prediction({ relief, visit, noWeight, onDone, ref }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const [checked, setChecked] = useState(false);
  useImperativeHandle(ref, () => () => {
    const pending = typed !== '' && !checked;
    if (pending) setChecked(true);
    return pending;
  });
  if (visit.block !== 2 && visit.block !== 3) return null;

  // Derived, so that the reply stays true when a weight is edited under it.
  const judge = (): Reply =>
    'comparison' in visit
      ? judgeWeight(relief, visit.table, visit.current, visit.comparison, typed, noWeight)
      : judgeVertex(relief, visit, typed, noWeight);
  const reply = checked ? judge() : null;

  function answer(text: string): void {
    setTyped(text);
    setChecked(false);
  }

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!reply?.right) return setChecked(true);
    // This form is about to go; the arrow keys must keep working.
    event.currentTarget.closest('section')?.focus({ preventScroll: true });
    onDone();
  }

  return (
    <form onSubmit={submit}>
      <Row className={styles.question}>
        {'comparison' in visit ? (
          <>
            <span>
              <RichText
                text={rich`Розглядаємо ребро ${visit.current.vertex}–${visit.comparison.vertex}. Якою після цього буде вага ${P(visit.comparison.vertex)}?`}
              />
            </span>
            <Field
              hideLabel
              label={`Вага вершини ${visit.comparison.vertex}`}
              inputMode="decimal"
              className={styles.guess}
              value={typed}
              onChange={answer}
            />
          </>
        ) : (
          <Select
            label="Яку вершину перевіряти?"
            value={typed}
            options={[
              ['', '…'],
              ...relief.graph.vertices.map((vertex) => [vertex, vertex] as const),
            ]}
            onChange={answer}
          />
        )}
        <Button type="submit" primary>
          {reply?.right ? 'Показати' : 'Перевірити'}
        </Button>
      </Row>
      {reply && (
        <div className={reply.right ? styles.right : styles.wrong}>
          <RichText text={reply.text} />
        </div>
      )}
    </form>
  );
}

function judgeVertex(
  relief: Relief,
  { step, table }: Visit,
  vertex: string,
  noWeight: NoWeight,
): Reply {
  if (!relief.graph.vertices.includes(vertex)) {
    return { right: false, text: rich`Спершу виберіть вершину.` };
  }
  const last = step > 1 ? stepOf(relief, step - 1).vertex : null;
  const [finding] = gradeChoice(relief.graph, table, last, vertex);
  if (finding) return { right: false, text: explain(finding, noWeight) };
  const played = stepOf(relief, step).vertex;
  const note =
    played === vertex
      ? ''
      : ` Таку саму вагу має вершина ${played}, і програвач візьме її, бо вона вище в таблиці.`;
  return { right: true, text: rich`Правильно!${note}` };
}

function judgeWeight(
  relief: Relief,
  table: Table,
  step: Step,
  comparison: Comparison,
  typed: string,
  noWeight: NoWeight,
): Reply {
  // Where weights reach 999, a typed 999 is just a number.
  const number = readNumber(typed);
  const entry = noWeight === '∞' && 'value' in number ? number : readHeight(typed);
  if ('problem' in entry) return { right: false, text: [entry.problem] };
  const finding = gradePrediction(relief.graph, table, step, comparison, entry.value);
  return finding
    ? { right: false, text: explain(finding, noWeight) }
    : { right: true, text: rich`Правильно!` };
}
