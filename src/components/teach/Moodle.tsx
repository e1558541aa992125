import { useState, type ReactNode } from 'react';
import type { Assignment } from '../../classroom/assignment';
import { MOST_QUESTIONS } from '../../classroom/limits';
import {
  bankProblem,
  QUESTION_KINDS,
  toMoodleXml,
  type QuestionKind,
} from '../../classroom/moodle';
import { fileName } from '../../classroom/wording';
import { kindOf } from '../../practice/tasks';
import { listed } from '../../text/plural';
import { Button, Card, Hint, Notice, RadioGroup, Row, Stack } from '../ui/controls';
import { useDownload } from '../ui/transfer';
import { NetworkChoice, useStudents } from './set/choices';
import styles from './styles.module.css';

const ABOUT: Record<QuestionKind, string> = {
  final: 'Студент будує рельєф на папері й заповнює останню таблицю.',
  step: 'Студент дістає таблицю та перевірну вершину й виконує один крок.',
};

/** The bank starts as the assignment, and what is changed here stays in the bank. */
export function Moodle({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const [bank, setBank] = useState(assignment);
  const [students, studentsField] = useStudents(assignment.students);
  const [kind, setKind] = useState<QuestionKind>('final');
  const [download, help] = useDownload();
  const problem = bankProblem(bank, kind);
  const leftOut = assignment.kinds
    .filter((each) => each !== 'relief')
    .map((each) => `«${kindOf(each).title}»`);

  function save(): void {
    if (students === null) return;
    const xml = toMoodleXml({ ...bank, students }, kind);
    const name = fileName(`moodle ${QUESTION_KINDS[kind].title} ${bank.title}`, 'xml');
    download(xml, name);
  }

  return (
    <div className={styles.columns}>
      <Card>
        <Stack>
          {leftOut.length > 0 && (
            <Notice tone="warning">
              До банку не {leftOut.length > 1 ? 'ввійдуть види' : 'ввійде вид'} {listed(leftOut)} з
              вашого завдання. Для Moodle є лише два види питань, обидва про рельєф графа з різними
              вагами ребер.
            </Notice>
          )}
          <RadioGroup
            legend="Вид питання"
            value={kind}
            options={(['final', 'step'] as const).map((each) => [each, QUESTION_KINDS[each].title])}
            onChange={setKind}
          />
          <Hint>{ABOUT[kind]}</Hint>
          <NetworkChoice assignment={bank} onChange={setBank} />
          {problem && (
            <Notice tone="warning" role="alert">
              {problem}
            </Notice>
          )}
          <Row className={styles.last}>
            {studentsField}
            <Button primary disabled={problem !== null || students === null} onClick={save}>
              Банк питань для Moodle
            </Button>
          </Row>
          {help}
          <Hint>
            {bank.own
              ? 'У банку буде по одному питанню на придатну початкову вершину, але не більше, ніж студентів у списку.'
              : `У банку буде по варіанту на студента, але не більше за ${MOST_QUESTIONS}.`}{' '}
            Усе вибране тут стосується лише банку й завдання не змінює.
          </Hint>
        </Stack>
      </Card>
      <Card>
        <Stack>
          <p>Moodle тримає відповіді на своєму сервері й сам виставляє оцінки.</p>
          <ol>
            <li>У курсі відкрийте банк питань і виберіть імпорт у форматі Moodle XML.</li>
            <li>Додайте цей файл: з’явиться категорія в розділі «Радіальні маршрути».</li>
            <li>У тесті додайте випадкове питання з цієї категорії.</li>
          </ol>
          <Hint>Імпортуйте файл лише раз: повторний імпорт подвоїть питання в категорії.</Hint>
        </Stack>
      </Card>
    </div>
  );
}
