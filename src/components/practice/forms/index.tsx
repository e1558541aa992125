import type { ComponentType, ReactNode } from 'react';
import type { Finding } from '../../../practice/grading/findings';
import type { Answer, Problems, Turn } from '../../../practice/turns/turn';
import type { Task } from '../../../practice/variants';
import { edgeName } from '../../../text/notation';
import { Field, Hint, RadioGroup, Row, type FieldProps } from '../../ui/controls';
import { ReliefTable } from '../../views/tables/ReliefTable';
import styles from '../styles.module.css';
import { SpotForm } from './SpotForm';
import { TableForm } from './TableForm';

export interface FormProps {
  readonly task: Task;
  readonly turn: Turn;
  readonly answer: Answer;
  readonly problems: Problems;
  /** What was wrong with the last checked answer. */
  readonly findings: readonly Finding[];
  readonly onAnswer: (answer: Answer) => void;
}

function ChoiceForm({ turn: { table = [] }, answer, problems, onAnswer }: FormProps): ReactNode {
  return (
    <>
      <ReliefTable
        caption="Таблиця після попереднього кроку"
        table={table}
        noWeight="999"
        current={answer.vertex}
      />
      <RadioGroup
        legend="Перевірна вершина"
        value={answer.vertex}
        options={table.map(({ vertex }) => [vertex, vertex])}
        problem={problems.vertex}
        onChange={(vertex) => onAnswer({ vertex })}
      />
    </>
  );
}

function fieldProps(
  name: string,
  { answer, problems, onAnswer }: FormProps,
): Omit<FieldProps, 'label'> {
  return {
    inputMode: 'decimal',
    value: answer[name] ?? '',
    problem: problems[name],
    onChange: (text) => onAnswer({ ...answer, [name]: text }),
  };
}

function RouteForm(props: FormProps): ReactNode {
  return (
    <>
      <ReliefTable
        caption="Готовий рельєф"
        table={props.turn.table ?? []}
        noWeight="999"
        targets={props.turn.marks.targets}
      />
      <Row className={styles.route}>
        <Field label="Шлях" {...fieldProps('route', props)} />
        <Field label="Протяжність" {...fieldProps('length', props)} />
      </Row>
      <Hint>Пишіть номери вершин через кому, пробіл чи тире або натискайте на них на рисунку.</Hint>
    </>
  );
}

function WeightForm(props: FormProps): ReactNode {
  const { task, answer, problems, onAnswer } = props;
  return (
    <>
      <RadioGroup
        legend="Ребро"
        value={answer.edge}
        options={task.setup.network.edges.map((edge, index) => [String(index), edgeName(edge)])}
        problem={problems.edge}
        onChange={(edge) => onAnswer({ ...answer, edge })}
      />
      <Row className={styles.fields}>
        <Field label="Нова вага" {...fieldProps('weight', props)} />
      </Row>
    </>
  );
}

export const FORMS: Record<Turn['form'], ComponentType<FormProps>> = {
  choice: ChoiceForm,
  table: TableForm,
  route: RouteForm,
  spot: SpotForm,
  weight: WeightForm,
};
