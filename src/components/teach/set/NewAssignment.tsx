import Link from '@docusaurus/Link';
import { range } from 'd3';
import { useRef, useState, type ReactNode } from 'react';
import { contentOf, idOf, withKinds, type Assignment } from '../../../classroom/assignment';
import { LONGEST_TITLE, MOST_TASKS } from '../../../classroom/limits';
import { sharingStudents } from '../../../classroom/tasks';
import { datedTitleOf } from '../../../classroom/wording';
import { OWN_KINDS } from '../../../practice/tasks/own';
import { KINDS, MODES, type Kind } from '../../../practice/tasks/id';
import { kindOf, modesOf } from '../../../practice/tasks';
import {
  Button,
  Card,
  CheckGroup,
  Field,
  Hint,
  Notice,
  RadioGroup,
  Row,
  Stack,
} from '../../ui/controls';
import { ModeChoice } from '../../views/taskChoices';
import { choose, createAssignment, setDraft, type Assignments } from '../assignments';
import styles from '../styles.module.css';
import { NetworkChoice, useStudents } from './choices';

interface Props extends Assignments {
  readonly onCreated: (id: string) => void;
}

export function NewAssignment({ draft, kept, onCreated }: Props): ReactNode {
  const form = useRef<HTMLDivElement>(null);
  const { kinds, own, count, mode } = draft;
  const change = (part: Partial<Assignment>): void => setDraft({ ...draft, ...part });
  const [students, studentsField] = useStudents(draft.students, (next) =>
    change({ students: next }),
  );
  const newest = withKinds(draft, kinds);
  const sharing = students === null ? 0 : sharingStudents({ ...newest, students });
  const twin = kept.find((each) => contentOf(each) === contentOf(newest));
  // An assignment always has a kind, so the form alone knows that the last was unticked.
  const [noKinds, setNoKinds] = useState(false);
  const modesFor = (some: readonly Kind[]): (typeof mode)[] =>
    MODES.filter((each) => some.some((kind) => modesOf(kind).includes(each)));

  function onKinds(next: Kind[]): void {
    setNoKinds(next.length === 0);
    if (next.length === 0) return;
    change({
      kinds: next,
      count: count === kinds.length ? next.length : Math.max(count, next.length),
      mode: modesFor(next).includes(mode) ? mode : 'test',
    });
  }

  function create(): void {
    if (noKinds || students === null) {
      const refused = noKinds ? '[type=checkbox]' : '[aria-invalid=true]';
      return form.current?.querySelector<HTMLElement>(refused)?.focus();
    }
    onCreated(idOf(createAssignment({ ...newest, students })));
  }

  return (
    <div ref={form} className={styles.columns}>
      <Card aria-label="Нове завдання">
        <Stack>
          <Field
            label="Назва"
            placeholder="Група й тема: ПЗ-21, рельєф графа"
            maxLength={LONGEST_TITLE}
            value={draft.title}
            onChange={(title) => change({ title })}
          />
          <CheckGroup
            legend="Види завдань: один або кілька"
            value={noKinds ? [] : kinds}
            options={(own ? OWN_KINDS : KINDS).map((kind) => [kind, kindOf(kind).title])}
            problem={noKinds ? 'Виберіть хоча б один вид.' : null}
            onChange={onKinds}
          />
          <NetworkChoice assignment={draft} onChange={setDraft} />
          <ModeChoice
            modes={modesFor(kinds)}
            value={mode}
            onChange={(next) => change({ mode: next })}
          />
          <RadioGroup
            legend="Завдань кожному"
            value={count}
            options={range(kinds.length, MOST_TASKS + 1).map((each) => [each, String(each)])}
            onChange={(next) => change({ count: next })}
          />
          {studentsField}
        </Stack>
      </Card>
      <Card>
        <Stack>
          <Row>
            <Button primary onClick={create}>
              Створити завдання
            </Button>
          </Row>
          {sharing > 0 && (
            <Notice tone="warning" role="status">
              На 5 вершинах за одиничних ваг різних завдань замало. Студентів, яким дістанеться таке
              саме завдання, як комусь іще: {sharing} із {students}. Щоб цього уникнути, виберіть 8
              вершин.
            </Notice>
          )}
          {twin && (
            <Notice>
              <p>
                Таке завдання вже є: «{datedTitleOf(twin)}». Нове матиме ті самі варіанти, але інше
                посилання й окрему таблицю.
              </p>
              <Button onClick={() => choose(twin)}>Відкрити наявне</Button>
            </Notice>
          )}
          <p>
            Ви дістанете посилання та QR-код. Студент уведе ім’я та свій номер за списком, розв’яже
            свої завдання й надішле вам посилання на роботу. Надіслані посилання ви вставите на
            вкладці «Результати».
          </p>
          <Hint>
            Інша назва дає інші варіанти, тож кожній групі дайте свою. Щоб задати власну мережу,
            відкрийте її в <Link to="/lab">лабораторії</Link> та натисніть «Задати студентам».
          </Hint>
        </Stack>
      </Card>
    </div>
  );
}
