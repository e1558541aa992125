import type { ReactNode } from 'react';
import { tableAfter, type Table } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { solutionOf } from '../../../practice/turns';
import type { Task } from '../../../practice/variants';
import { statementOf } from '../../../practice/wording/tasks';
import { shownSteps } from '../../../practice/worked';
import { stepHeading, type NoWeight } from '../../../text/notation';
import { B, P, rich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { StepTable } from '../../views/tables/StepTable';
import { TaskPicture } from '../../views/TaskPicture';
import { Sheet, type Handout } from './Sheet';
import styles from './styles.module.css';

export function Worksheet(handout: Handout): ReactNode {
  const { task } = handout;
  return (
    <Sheet {...handout}>
      <Blanks labels={['Прізвище, ім’я, група:']} />
      <p>
        <RichText text={statementOf(task)} />
      </p>
      <TaskPicture
        task={task}
        marks={{ current: task.setup.source, route: task.type === 'weight' ? task.route : [] }}
      />
      <Workspace task={task} />
    </Sheet>
  );
}

function Workspace({ task }: { readonly task: Task }): ReactNode {
  const { setup, noWeight } = task;
  const relief = reliefOf(setup);
  switch (task.type) {
    case 'relief':
    case 'paper':
      return <EmptyTables table={tableAfter(relief, 0)} noWeight={noWeight} />;
    case 'routes':
      return (
        <>
          <div className={styles.single}>
            <ReliefTable
              caption="Готовий рельєф"
              table={tableAfter(relief, relief.stepCount)}
              noWeight={noWeight}
            />
          </div>
          <Blanks labels={task.destinations.map((vertex) => `Шлях до вершини ${vertex}:`)} />
        </>
      );
    case 'mistake':
      return (
        <>
          <div className={styles.tables}>
            {shownSteps(task).map((shown) => (
              <StepTable key={shown.step} {...shown} />
            ))}
          </div>
          <Blanks labels={['Крок і місце помилки:', 'Як має бути:']} />
        </>
      );
    case 'insight':
      return (
        <div className={styles.questions}>
          <ReliefTable
            caption={`Після кроку ${task.step}`}
            table={tableAfter(relief, task.step)}
            noWeight={noWeight}
          />
          {/* Printed in full, it would answer the first question. */}
          <ReliefTable
            caption="Готовий рельєф"
            table={tableAfter(relief, 0)}
            noWeight={noWeight}
            cell={() => null}
          />
          <ol>
            {solutionOf(task).map(({ title, prompt }) => (
              <li key={title}>
                <RichText text={prompt} />
                <Blanks labels={['']} />
              </li>
            ))}
          </ol>
        </div>
      );
    case 'weight':
      return <Blanks labels={['Ребро:', 'Нова вага:', 'Обґрунтування:', '', '', '']} />;
  }
}

/** Always n tables, so that their number does not tell when a run with unit weights ends. */
function EmptyTables({
  table,
  noWeight,
}: {
  readonly table: Table;
  readonly noWeight: NoWeight;
}): ReactNode {
  const heading = (step: number): ReactNode => (
    <RichText
      text={
        step === 0 ? stepHeading(0, null) : rich`Крок ${step}: ${P('i')} = ___, ${B('i')} = ___`
      }
    />
  );
  return (
    <div className={styles.tables}>
      {table.map((_, step) => (
        <ReliefTable
          key={step}
          caption={heading(step)}
          table={table}
          noWeight={noWeight}
          cell={() => null}
        />
      ))}
    </div>
  );
}

function Blanks({ labels }: { readonly labels: readonly string[] }): ReactNode {
  return labels.map((label, at) => (
    <div key={at} className={styles.blank}>
      {label}
    </div>
  ));
}
