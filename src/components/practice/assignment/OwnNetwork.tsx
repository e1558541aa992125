import { useHistory } from '@docusaurus/router';
import { useMemo, type ReactNode } from 'react';
import {
  ADDRESSES,
  encodeAssignment,
  idOf,
  type Assignment,
  type OwnNetwork as Own,
} from '../../../classroom/assignment';
import { tasksFor } from '../../../classroom/tasks';
import { OWN_KINDS, sourcesBeside } from '../../../practice/tasks/own';
import type { PracticeMode } from '../../../practice/tasks/id';
import { modeFor, modesOf } from '../../../practice/tasks';
import { Card, LinkButton, Row, Stack } from '../../ui/controls';
import { useQueryParam } from '../../ui/hooks/useQuery';
import { KindChoice, ModeChoice } from '../../views/taskChoices';
import { TaskPicture } from '../../views/TaskPicture';
import { VertexSelect } from '../../views/VertexSelect';
import { TaskScreen } from '../TaskScreen';
import styles from './styles.module.css';

interface Props {
  readonly assignment: Assignment;
  readonly own: Own;
}

/** The choice of an exercise on a network from the lab; with `&n=1`, that exercise. */
export function OwnNetwork({ assignment, own }: Props): ReactNode {
  const router = useHistory();
  const [{ task, mode }] = useMemo(() => tasksFor(assignment, 1), [assignment]);
  const sources = useMemo(() => sourcesBeside(own, own.source), [own]);
  const addressIn = (other: PracticeMode): string =>
    `${ADDRESSES.alone({ ...assignment, mode: other })}&n=1`;
  const change = (part: Partial<Assignment>): void =>
    router.replace({ search: `?own=${encodeAssignment({ ...assignment, ...part })}` });

  if (useQueryParam('n') !== null) {
    const back = { to: ADDRESSES.alone(assignment), text: 'Інша вправа на цій мережі' };
    const storageKey = `own:${idOf(assignment)}`;
    return (
      <TaskScreen
        key={storageKey}
        task={task}
        mode={mode}
        setting={{ storageKey, back, onward: back, addressIn }}
      />
    );
  }

  return (
    <div className={styles.page}>
      <h1>Вправа на власній мережі</h1>
      <Card>
        <Stack>
          <TaskPicture task={task} />
          <Row>
            <LinkButton primary to={addressIn(mode)}>
              Почати
            </LinkButton>
            <LinkButton to="/lab">До лабораторії</LinkButton>
          </Row>
          <VertexSelect
            label="Початок"
            vertices={sources}
            value={own.source ?? sources[0]}
            onChange={(source) => change({ own: { ...own, source } })}
          />
          <KindChoice
            kinds={OWN_KINDS}
            value={task.id.kind}
            onChange={(kind) => change({ kinds: [kind], mode: modeFor(kind, mode) })}
          />
          <ModeChoice
            modes={modesOf(task.id.kind)}
            value={mode}
            onChange={(other) => change({ mode: other })}
          />
        </Stack>
      </Card>
    </div>
  );
}
