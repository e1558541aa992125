import type { ReactNode } from 'react';
import type { Marks } from '../../networks/marks';
import type { Finding } from '../../practice/grading/findings';
import type { Answer, Turn } from '../../practice/turns/turn';
import { changedNetwork } from '../../practice/turns/weightTurns';
import type { Task } from '../../practice/variants';
import { marksOfFinding } from '../../practice/revealed';
import { GraphView } from '../views/GraphView';

interface Props {
  readonly task: Task;
  readonly turn: Turn;
  readonly answer: Answer;
  readonly findings: readonly Finding[];
  /** Lets a tap on the picture fill in the form. */
  readonly onAnswer?: (answer: Answer) => void;
}

function marksOfAnswer(task: Task, turn: Turn, answer: Answer): Marks {
  if (turn.form === 'choice') return { current: answer.vertex };
  if (task.type === 'mistake') return { current: task.work[Number(answer.step) - 1]?.vertex };
  return turn.marks;
}

function marksOfFindings(findings: readonly Finding[]): Marks {
  const all = findings.map(marksOfFinding);
  return {
    ...all[0],
    targets: all.flatMap(({ targets = [] }) => targets),
    faulty: all.flatMap(({ faulty = [] }) => faulty),
  };
}

/** The task's graph, pointing at the answer or at what is wrong with it. */
export function TaskPicture({ task, turn, answer, findings, onAnswer }: Props): ReactNode {
  const { network, unit } = task.setup;
  const { form } = turn;
  const tapVertex = (name: string): void =>
    onAnswer?.(
      form === 'choice'
        ? { vertex: name }
        : { ...answer, route: answer.route ? `${answer.route} – ${name}` : name },
    );

  return (
    <GraphView
      network={form === 'weight' ? changedNetwork(network, answer) : network}
      unit={unit}
      // The edges of a finished table would give its routes away.
      table={task.type === 'relief' ? turn.table : undefined}
      marks={findings.length > 0 ? marksOfFindings(findings) : marksOfAnswer(task, turn, answer)}
      changed={'edge' in answer ? [Number(answer.edge)] : []}
      vertexProps={
        onAnswer && (form === 'choice' || form === 'route')
          ? (name) => ({ onClick: () => tapVertex(name) })
          : undefined
      }
      roadProps={
        onAnswer && form === 'weight'
          ? ({ index }) => ({ onClick: () => onAnswer({ ...answer, edge: String(index) }) })
          : undefined
      }
    />
  );
}
