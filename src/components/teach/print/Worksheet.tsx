import type { ReactNode } from 'react';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { TaskPicture } from '../../views/TaskPicture';
import { Sheet, type Handout } from './Sheet';
import styles from './styles.module.css';

export function Worksheet(handout: Handout): ReactNode {
  const { task } = handout;
  const { statement, marks, tables = [], questions, blanks = [] } = task.sheet();
  const layout = questions ? styles.questions : tables.length > 1 ? styles.tables : styles.single;
  return (
    <Sheet {...handout}>
      <Blanks labels={['Прізвище, ім’я, група:']} />
      <p>
        <RichText text={statement} />
      </p>
      <TaskPicture task={task} marks={marks} />
      <div className={layout}>
        {tables.map(({ caption, empty, ...table }, at) => (
          <ReliefTable
            key={at}
            caption={<RichText text={caption} />}
            noWeight={task.noWeight}
            cell={empty ? () => null : undefined}
            {...table}
          />
        ))}
        {questions && (
          <ol>
            {questions.map((question, at) => (
              <li key={at}>
                <RichText text={question} />
                <Blanks labels={['']} />
              </li>
            ))}
          </ol>
        )}
      </div>
      <Blanks labels={blanks} />
    </Sheet>
  );
}

function Blanks({ labels }: { readonly labels: readonly string[] }): ReactNode {
  return labels.map((label, at) => (
    <div key={at} className={styles.blank}>
      {label}
    </div>
  ));
}
