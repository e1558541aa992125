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
import { readHeight } from '../../../practice/grading/entries';
import type { Finding } from '../../../practice/grading/findings';
import { gradeChoice, gradePrediction } from '../../../practice/grading/step';
import { ruleFor, stageAfter } from '../../../practice/guidance';
import { explain } from '../../../practice/wording/explain';
import { nudge } from '../../../practice/wording/nudges';
import { type NoWeight } from '../../../text/notation';
import { P, rich, type Rich } from '../../../text/rich';
import { Button, Field, Row, Select } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';
import type { FirstTry } from './tally';

interface Props {
  readonly relief: Relief;
  /** Block 2 asks for the vertex, and block 3 for the weight. */
  readonly visit: Visit;
  readonly noWeight: NoWeight;
  readonly onTry: (result: FirstTry) => void;
  readonly onDone: () => void;
  /** Checks an answer that has been given but not checked, and says whether there was one. */
  readonly ref: Ref<() => boolean>;
}

/** A slip, a word on a right answer, or why the answer cannot be read. */
type Reply =
  { readonly finding: Finding } | { readonly praise: Rich } | { readonly problem: string };

/** Asks what the algorithm will do next, before the player shows it. */
export default function Prediction({
  relief,
  visit,
  noWeight,
  onTry,
  onDone,
  ref,
}: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const [checked, setChecked] = useState(false);
  const [slips, setSlips] = useState(0);

  // Derived, so that the reply stays true when a weight is edited under it.
  const judge = (): Reply =>
    'comparison' in visit
      ? judgeWeight(relief, visit.table, visit.current, visit.comparison, typed, noWeight)
      : judgeVertex(relief, visit, typed);
  const reply = checked ? judge() : null;
  const right = reply !== null && 'praise' in reply;

  function check(): void {
    const verdict = judge();
    setChecked(true);
    if ('finding' in verdict) setSlips(slips + 1);
    if (!('problem' in verdict)) onTry('finding' in verdict ? 'wrong' : 'right');
  }

  useImperativeHandle(ref, () => () => {
    const pending = typed !== '' && !checked;
    if (pending) check();
    return pending;
  });

  function answer(text: string): void {
    setTyped(text);
    setChecked(false);
  }

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!right) return check();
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
          {right ? 'Показати' : 'Перевірити'}
        </Button>
      </Row>
      {reply && (
        <div className={right ? styles.right : styles.wrong}>
          <RichText text={textOf(reply, slips, noWeight)} />
        </div>
      )}
    </form>
  );
}

/** Slips go through the same stages as in the exercises. */
function textOf(reply: Reply, slips: number, noWeight: NoWeight): Rich {
  if ('problem' in reply) return [reply.problem];
  if ('praise' in reply) return reply.praise;
  const stage = stageAfter(slips);
  if (stage === 1) return nudge(reply.finding, noWeight);
  return (stage === 2 && ruleFor(reply.finding)?.text) || explain(reply.finding, noWeight);
}

function judgeVertex(relief: Relief, { step, table }: Visit, vertex: string): Reply {
  if (!relief.graph.vertices.includes(vertex)) return { problem: 'Спершу виберіть вершину.' };
  const last = step > 1 ? stepOf(relief, step - 1).vertex : null;
  const [finding] = gradeChoice(relief.graph, table, last, vertex);
  if (finding) return { finding };
  const played = stepOf(relief, step).vertex;
  const note =
    played === vertex
      ? ''
      : ` Таку саму вагу має вершина ${played}, і програвач візьме її, бо вона вище в таблиці.`;
  return { praise: rich`Правильно!${note}` };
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
  const entry = readHeight(typed, noWeight);
  if ('problem' in entry) return entry;
  const finding = gradePrediction(relief.graph, table, step, comparison, entry.value);
  return finding ? { finding } : { praise: rich`Правильно!` };
}
