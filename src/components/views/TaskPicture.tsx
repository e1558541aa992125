import type { ReactNode } from 'react';
import type { Marks } from '../../networks/picture/marks';
import type { Task } from '../../practice/tasks';
import { legendOf } from '../../practice/tasks/words';
import { Hint } from '../ui/controls';
import { GraphView } from './GraphView';

interface Props {
  readonly task: Task;
  readonly marks?: Marks;
}

/** A task's graph, with the names that its numbers stand for. `--picture` sets its height. */
export function TaskPicture({ task, marks }: Props): ReactNode {
  const { network, unit, source } = task.setup;
  const legend = legendOf(task);
  return (
    <div>
      <div style={{ height: 'var(--picture, 220px)' }}>
        <GraphView network={network} unit={unit} marks={{ centres: [source], ...marks }} />
      </div>
      {legend && <Hint>{legend}</Hint>}
    </div>
  );
}
