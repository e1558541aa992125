import { useState, type ReactNode, type SyntheticEvent } from 'react';
import type { Student } from '../../../classroom/handIn';
import { LONGEST_STUDENT_NAME } from '../../../classroom/limits';
import { cleanName } from '../../../networks/names';
import { parseOrdinal } from '../../../practice/tasks/id';
import { Button, Card, Field, Hint, Notice, Row, Stack } from '../../ui/controls';
import { askOrdinal } from '../../views/taskChoices';

interface Props {
  readonly students: number;
  readonly known?: Student;
  readonly onEnter: (student: Student) => void;
  readonly onCancel?: () => void;
}

function nameProblem(name: string): string | null {
  if (name === '') return 'Напишіть прізвище та ім’я: за ними викладач упізнає роботу.';
  return name.length > LONGEST_STUDENT_NAME
    ? `Задовге ім’я: межа — ${LONGEST_STUDENT_NAME} символів.`
    : null;
}

export function StudentForm({ students, known, onEnter, onCancel }: Props): ReactNode {
  const [typed, setTyped] = useState({ name: known?.name ?? '', number: `${known?.number ?? ''}` });
  const [tried, setTried] = useState(false);
  const name = cleanName(typed.name);
  const number = parseOrdinal(typed.number, students);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    setTried(true);
    if (number && !nameProblem(name)) onEnter({ name, number });
  }

  return (
    <Card>
      <form onSubmit={submit}>
        <Stack>
          <Field
            label="Прізвище та ім’я"
            autoComplete="name"
            value={typed.name}
            problem={tried ? nameProblem(name) : null}
            onChange={(text) => setTyped({ ...typed, name: text })}
          />
          <Field
            label="Номер у списку групи"
            inputMode="numeric"
            value={typed.number}
            problem={tried && !number ? askOrdinal(students) : null}
            onChange={(text) => setTyped({ ...typed, number: text })}
          />
          {known && number !== null && number !== known.number && (
            <Notice tone="warning" role="status">
              Під №&nbsp;{number} будуть інші завдання. Відповіді, дані під №&nbsp;{known.number},
              до них не перейдуть, але збережуться: щоб повернутися до них, знову введіть цей номер.
            </Notice>
          )}
          <Row>
            <Button type="submit" primary>
              До завдань
            </Button>
            {onCancel && <Button onClick={onCancel}>Скасувати</Button>}
          </Row>
          <Hint>
            За номером ви дістанете власні завдання. Розв’язуйте їх в одному браузері: відповіді
            зберігаються лише в ньому, доки ви самі не надішлете роботу викладачеві.
          </Hint>
        </Stack>
      </form>
    </Card>
  );
}
