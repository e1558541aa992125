import Link from '@docusaurus/Link';
import { useMemo, type ReactNode } from 'react';
import { openMistakes, taskForSkill, type OpenMistake } from '../../practice/progress/advice';
import { BOOK_SIZE, type History } from '../../practice/progress/history';
import { masteryOf, RUNS_TO_MASTER, SKILLS, type Skill } from '../../practice/progress/skills';
import { taskAddress } from '../../practice/tasks/id';
import { MODE_TITLES } from '../../practice/tasks/words';
import { MISTAKES } from '../../practice/mistakes';
import { masteryText, skillTitle } from '../../practice/progress/words';
import { taskTitle } from '../../practice/tasks';
import { counted } from '../../text/plural';
import { rich } from '../../text/rich';
import { Card, Hint, Stack } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { useCourse } from '../views/course/useCourse';
import { ProgressFile } from './ProgressFile';
import { useCheckMistakes, useHistory, useUnfinished } from './records';
import styles from './styles.module.css';

const MISTAKES_SHOWN = 3;

export function ProgressCard(): ReactNode {
  const lessons = useCourse();
  const history = useHistory();
  const unfinished = useUnfinished();
  const checks = useCheckMistakes();
  const mistakes = useMemo(
    () => openMistakes(history, checks).slice(0, MISTAKES_SHOWN),
    [history, checks],
  );

  return (
    <Card>
      <Stack>
        <h2>Завдання і ваш поступ</h2>
        <ul className={styles.skills}>
          {SKILLS.map((skill) => (
            <SkillRow key={skill} skill={skill} history={history} />
          ))}
        </ul>
        <Hint>
          Навичку засвоєно, коли три останні нові варіанти розв’язано без підказок і без помилок, і
          в останньому з них щонайменше {BOOK_SIZE} вершин.
        </Hint>
        <p>
          Пройдено уроків:{' '}
          <strong>
            {lessons.filter(({ done }) => done).length} із {lessons.length}
          </strong>
          .
          <br />
          Розв’язано завдань: <strong>{history.filter(({ solved }) => solved).length}</strong>.
        </p>
        {mistakes.length > 0 && (
          <>
            <h3>Помилки, до яких ми повернемося</h3>
            <ol>
              {mistakes.map((mistake) => (
                <MistakeRow key={mistake.kind} {...mistake} />
              ))}
            </ol>
          </>
        )}
        {unfinished.length > 0 && (
          <>
            <h3>Незавершені завдання</h3>
            <ul>
              {unfinished.map(({ id, mode }) => (
                <li key={taskAddress(id, mode)}>
                  <Link to={taskAddress(id, mode)}>{taskTitle(id)}</Link> (
                  {MODE_TITLES[mode].toLowerCase()})
                </li>
              ))}
            </ul>
          </>
        )}
        <ProgressFile />
      </Stack>
    </Card>
  );
}

function MistakeRow({ kind, count, size, check }: OpenMistake): ReactNode {
  const { name, lesson } = MISTAKES[kind];
  const link = check && !size ? { to: check, text: 'Повторити вправу з іншими числами' } : lesson;
  return (
    <li>
      <RichText text={rich`${name} — ${counted(count, ['раз', 'рази', 'разів'])}.`} />{' '}
      {link && <Link to={link.to}>{link.text}</Link>}
    </li>
  );
}

function SkillRow({ skill, history }: { skill: Skill; history: History }): ReactNode {
  const mastery = masteryOf(history, skill);
  const { id, mode } = taskForSkill(history, skill);
  return (
    <li data-level={mastery.level}>
      <Link to={taskAddress(id, mode)}>
        <span>
          {skillTitle(skill)} <small>{masteryText(mastery)}</small>
        </span>
        <span className={styles.dots} aria-hidden>
          {Array.from({ length: RUNS_TO_MASTER }, (_, at) => (
            <i key={at} data-done={at < mastery.streak || undefined} />
          ))}
        </span>
      </Link>
    </li>
  );
}
