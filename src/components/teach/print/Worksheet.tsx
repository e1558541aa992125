import type { ReactNode } from 'react';
import type { Sheet as Content } from '../../../practice/tasks/kind';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { TaskPicture } from '../../views/TaskPicture';
import { Sheet, type Handout } from './Sheet';
import styles from './styles.module.css';

/** Solutions from several starts take a page each, with their own picture and line for the answer. */
export function Worksheet(handout: Handout): ReactNode {
  const content = handout.task.sheet();
  const { tables = [], blanks = [] } = content;
  const stepZeros = tables.flatMap(({ table, current, empty }, at) => {
    const start = table.find(({ weight }) => weight === 0);
    return start && !start.checked && !current && !empty ? { at, source: start.vertex } : [];
  });
  if (stepZeros.length < 2) return <Page handout={handout} {...content} />;
  return stepZeros.map(({ at, source }, index) => (
    <Page
      key={at}
      handout={handout}
      statement={content.statement}
      heading={`Розв’язання ${index + 1} із ${stepZeros.length}: від вершини ${source}`}
      marks={{ centres: [source] }}
      tables={tables.slice(at, stepZeros.at(index + 1)?.at)}
      blanks={[blanks[index], '']}
    />
  ));
}

interface Props extends Content {
  readonly handout: Handout;
  readonly heading?: string;
}

function Page({ handout, heading, ...content }: Props): ReactNode {
  const { task } = handout;
  const { statement, marks, tables = [], questions, blanks = [] } = content;
  const layout = questions ? styles.questions : tables.length > 1 ? styles.tables : styles.single;
  return (
    <Sheet {...handout}>
      <Blanks labels={['Прізвище, ім’я, група:']} />
      <p>
        <RichText text={statement} />
      </p>
      {heading && <h3>{heading}</h3>}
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
