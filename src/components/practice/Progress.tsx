import Link from '@docusaurus/Link';
import { useAllDocsData } from '@docusaurus/plugin-content-docs/client';
import { useMemo, type ReactNode } from 'react';
import { commonestMistakes, RECENT_TASKS } from '../../practice/progress';
import { KINDS, taskAddress } from '../../practice/taskId';
import { replay } from '../../practice/turns';
import { makeTask } from '../../practice/variants';
import { MISTAKES } from '../../practice/wording/mistakes';
import { KIND_TITLES, MODE_TITLES, taskTitle } from '../../practice/wording/tasks';
import { counted } from '../../text/plural';
import { rich } from '../../text/rich';
import { Card, Hint, Stack } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { useLessonsDone } from '../ui/storage/lessons';
import { useAttempts, useHistory } from './records';

const MISTAKES_SHOWN = 3;

export function Progress(): ReactNode {
  const lessons = useAllDocsData().default.versions[0].docs.filter(({ id }) =>
    id.startsWith('lessons/'),
  );
  const lessonsDone = useLessonsDone();
  const history = useHistory();
  const attempts = useAttempts();
  const solved = history.filter((record) => record.solved);
  const mistakes = commonestMistakes(history).slice(0, MISTAKES_SHOWN);
  const unfinished = useMemo(
    () =>
      attempts.filter(
        ({ id, attempt: { answers, draft } }) =>
          (draft || answers.length > 0) && replay(makeTask(id), answers).next,
      ),
    [attempts],
  );

  return (
    <Card>
      <Stack>
        <h2>Ваш поступ</h2>
        <p>
          Пройдено уроків:{' '}
          <strong>
            {lessons.filter(({ id }) => lessonsDone.has(id)).length} із {lessons.length}
          </strong>
          .
          <br />
          Розв’язано завдань: <strong>{solved.length}</strong>.
        </p>
        <ul>
          {KINDS.map((kind) => (
            <li key={kind}>
              {KIND_TITLES[kind]}: {solved.filter(({ id }) => id.kind === kind).length}
            </li>
          ))}
        </ul>
        {mistakes.length > 0 && (
          <>
            <h3>Найчастіші помилки</h3>
            <ol>
              {mistakes.map(([kind, count]) => (
                <li key={kind}>
                  <RichText
                    text={rich`${MISTAKES[kind].name} — ${counted(count, ['раз', 'рази', 'разів'])}. ${MISTAKES[kind].rule}`}
                  />
                </li>
              ))}
            </ol>
            <Hint>Рахуємо за {RECENT_TASKS} останніми завданнями.</Hint>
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
        <Hint>Поступ зберігається лише в цьому браузері й нікуди не надсилається.</Hint>
      </Stack>
    </Card>
  );
}
