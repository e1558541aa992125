import Link from '@docusaurus/Link';
import { useMemo, useState, type ReactNode } from 'react';
import { ADDRESSES, type Assignment } from '../../../classroom/assignment';
import type { Seat } from '../../../classroom/records';
import { answersGroup } from '../../../classroom/seats';
import { tasksFor } from '../../../classroom/tasks';
import { scoreOf } from '../../../practice/attempts/score';
import { FRESH_ATTEMPT } from '../../../practice/attempts/attempt';
import { openAttempt } from '../../../stored/attempts';
import { replay } from '../../../practice/asking/replay';
import { scoreText } from '../../../practice/progress/words';
import { kindOf } from '../../../practice/tasks';
import { Button, Card, Hint, LinkButton, Row, Stack } from '../../ui/controls';
import { useQueryParam } from '../../ui/hooks/useQuery';
import { useStoredGroup } from '../../ui/storage';
import { TaskScreen } from '../TaskScreen';
import { HandInCard } from './HandInCard';
import styles from './styles.module.css';

interface Props {
  readonly assignment: Assignment;
  readonly student: Seat;
  /** Stands above the list of tasks, but not above an open task. */
  readonly children: ReactNode;
}

/** The task that `&n=` names, or else all of them. */
export function StudentTasks({ assignment, student, children }: Props): ReactNode {
  const { number } = student;
  const home = useMemo(() => ADDRESSES.student(assignment), [assignment]);
  const group = answersGroup(assignment, student);
  const assigned = useMemo(() => tasksFor(assignment, number), [assignment, number]);
  const stored = useStoredGroup(group, openAttempt);
  const tasks = useMemo(
    () =>
      assigned.map(({ task, mode }, at) => {
        const n = String(at + 1);
        const kept = stored.get(n);
        const attempt = kept ?? FRESH_ATTEMPT;
        const finished = !replay(task, attempt.answers).next;
        const status = kept ? 'розпочато' : 'не розпочато';
        return { n, task, mode, attempt, finished, status, to: `${home}&n=${n}` };
      }),
    [assigned, stored, home],
  );
  const asked = useQueryParam('n');
  const open = tasks.find(({ n }) => n === asked);
  const next = tasks.find((each) => !each.finished && each !== open);
  const [early, setEarly] = useState(false);

  if (open) {
    const setting = {
      storageKey: group + open.n,
      student: `№\u00a0${number}. ${student.name}`,
      back: { to: home, text: 'До списку завдань' },
      onward: next
        ? { to: next.to, text: 'Наступне завдання' }
        : { to: home, text: 'Здати роботу' },
    };
    return <TaskScreen key={open.n} task={open.task} mode={open.mode} setting={setting} />;
  }

  return (
    <div className={styles.page}>
      {children}
      {(!next || early) && (
        <HandInCard
          unfinished={tasks.filter(({ finished }) => !finished).map(({ n }) => n)}
          assignment={assignment}
          student={student}
          attempts={tasks.map(({ attempt }) => attempt)}
        />
      )}
      <Card aria-label="Завдання">
        <Stack>
          <ol className={styles.tasks}>
            {tasks.map(({ n, task, attempt, finished, status, to }) => (
              <li key={n} data-finished={finished || undefined}>
                <Link to={to}>{kindOf(task.id.kind).title}</Link>
                <small>{finished ? scoreText(scoreOf(task, attempt)) : status}</small>
              </li>
            ))}
          </ol>
          {next && (
            <>
              <Row>
                <LinkButton primary to={next.to}>
                  {stored.size > 0 ? 'Продовжити' : 'Почати'}
                </LinkButton>
                {stored.size > 0 && !early && (
                  <Button onClick={() => setEarly(true)}>Здати незавершену роботу</Button>
                )}
              </Row>
              <Hint>
                Кожне завдання розв’язують один раз. Після останнього тут з’явиться посилання на
                вашу роботу: надішліть його викладачеві.
              </Hint>
            </>
          )}
        </Stack>
      </Card>
    </div>
  );
}
