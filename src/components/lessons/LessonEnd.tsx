import Link from '@docusaurus/Link';
import { useDoc } from '@docusaurus/plugin-content-docs/client';
import type { ReactNode } from 'react';
import { trainingAddress, wayOn, type Way } from '../../practice/progress/course';
import { Hint, LinkButton, Row, Stack } from '../ui/controls';
import { useCourse, useLessons, useMetTasks } from '../views/course/useCourse';

/** Where the last beat's button leads, and its label. */
export function useWayOn(): Way {
  const { id } = useDoc().metadata;
  const lessons = useLessons();
  const met = useMetTasks();
  const at = lessons.findIndex((each) => each.id === id);
  const { task } = lessons[at];
  if (task) return { to: trainingAddress(lessons[at], task), text: 'Завдання' };
  const { to } = wayOn(lessons, at, met);
  return { to, text: to === lessons.at(at + 1)?.address ? `Урок ${at + 2}` : 'Репетиція' };
}

/** The end of a lesson: links to its task and to what comes next, and how many checks are done. */
export function LessonEnd({ children }: { readonly children?: ReactNode }): ReactNode {
  const { id } = useDoc().metadata;
  const lessons = useCourse();
  const at = lessons.findIndex((each) => each.id === id);
  const onward = wayOn(lessons, at, useMetTasks());
  const { checks, solved, done, task, resume, atFirstTry, beyond } = lessons[at];
  const extras = !beyond && lessons.at(at + 1)?.beyond ? lessons.slice(at + 1) : [];
  return (
    <Stack className="screen-only">
      {children}
      <Row>
        {task && (
          <LinkButton primary to={trainingAddress(lessons[at], task)}>
            Розв’язати завдання
          </LinkButton>
        )}
        <LinkButton primary={!task} to={onward.to}>
          {onward.text}
        </LinkButton>
      </Row>
      {extras.length > 0 && (
        <Row>
          За бажанням, поза підручником:
          {extras.map(({ address, label }) => (
            <Link key={address} to={address}>
              {label}
            </Link>
          ))}
        </Row>
      )}
      <Hint>
        {done && 'Урок пройдено. '}Виконано вправ: {solved.length} із {checks.length}, з першої
        спроби — {atFirstTry}. {resume && <a href={resume}>До невиконаної вправи</a>}
      </Hint>
    </Stack>
  );
}
