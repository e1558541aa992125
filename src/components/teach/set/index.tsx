import Link from '@docusaurus/Link';
import { range } from 'd3';
import { useState, type ReactNode } from 'react';
import {
  contentOf,
  encodeAssignment,
  idOf,
  withKinds,
  type Assignment,
} from '../../../classroom/assignment';
import { LONGEST_TITLE, MOST_TASKS } from '../../../classroom/limits';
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
import { keepAssignment, useAssignments } from '../records';
import styles from '../styles.module.css';
import { NetworkChoice, StudentsField, type AssignmentProps } from './choices';
import { Invitation } from './Invitation';

interface Props extends AssignmentProps {
  /** It came from the address. Otherwise it is the blank form. */
  readonly chosen: boolean;
}

function issuedNow(assignment: Assignment): Assignment {
  return { ...assignment, issued: Math.floor(Date.now() / 1000) };
}

export function SetForm({ assignment, chosen, onChange: save }: Props): ReactNode {
  // Any change but the class's size makes another assignment, and that is set in the newest versions.
  const onChange = (next: Assignment): void =>
    save(chosen && idOf(next) === idOf(assignment) ? next : issuedNow(withKinds(next, next.kinds)));
  const props = { assignment, onChange };
  const { kinds, own, count, mode } = assignment;
  const all = useAssignments();
  const kept = chosen ? all.get(idOf(assignment)) : undefined;
  const twin = kept
    ? undefined
    : [...all.values()].find((each) => contentOf(each) === contentOf(assignment));
  const isSet = kept !== undefined && encodeAssignment(kept) === encodeAssignment(assignment);
  // An assignment always has a kind, so the form alone knows that the last was unticked.
  const [noKinds, setNoKinds] = useState(false);
  const [presses, setPresses] = useState(0);
  const modesFor = (some: readonly Kind[]): (typeof mode)[] =>
    MODES.filter((each) => some.some((kind) => modesOf(kind).includes(each)));

  function onKinds(next: Kind[]): void {
    setNoKinds(next.length === 0);
    if (next.length === 0) return;
    onChange({
      ...assignment,
      kinds: next,
      count: count === kinds.length ? next.length : Math.max(count, next.length),
      mode: modesFor(next).includes(mode) ? mode : 'test',
    });
  }

  function create(): void {
    const created = kept ? assignment : issuedNow(assignment);
    keepAssignment(created);
    save(created);
    setPresses(presses + 1);
  }

  return (
    <div className={styles.columns}>
      <Card aria-label="Нове завдання">
        <Stack>
          <Field
            label="Назва"
            placeholder="Група й тема: ПЗ-21, рельєф графа"
            maxLength={LONGEST_TITLE}
            value={assignment.title}
            onChange={(title) => onChange({ ...assignment, title })}
          />
          <CheckGroup
            legend="Види завдань: один або кілька"
            value={noKinds ? [] : kinds}
            options={(own ? OWN_KINDS : KINDS).map((kind) => [kind, kindOf(kind).title])}
            problem={noKinds ? 'Виберіть хоча б один вид.' : null}
            onChange={onKinds}
          />
          <NetworkChoice {...props} />
          <ModeChoice
            modes={modesFor(kinds)}
            value={mode}
            onChange={(next) => onChange({ ...assignment, mode: next })}
          />
          <RadioGroup
            legend="Завдань кожному"
            value={count}
            options={range(kinds.length, MOST_TASKS + 1).map((each) => [each, String(each)])}
            onChange={(next) => onChange({ ...assignment, count: next })}
          />
          <StudentsField {...props} />
        </Stack>
      </Card>
      {isSet && !noKinds ? (
        <Invitation key={presses} assignment={assignment} isNew={presses > 0} />
      ) : (
        <Card>
          <Stack>
            <Row>
              <Button primary disabled={noKinds} onClick={create}>
                Створити завдання
              </Button>
            </Row>
            {twin && (
              <Notice>
                <p>
                  Таке завдання вже є: «{datedTitleOf(twin)}». Нове матиме ті самі варіанти, але
                  інше посилання й окрему таблицю.
                </p>
                <Button onClick={() => save(twin)}>Відкрити наявне</Button>
              </Notice>
            )}
            <p>
              Ви дістанете посилання та QR-код. Студент уведе ім’я та свій номер за списком,
              розв’яже свої завдання й надішле вам посилання на роботу. Надіслані посилання ви
              вставите на вкладці «Результати».
            </p>
            <Hint>
              Інша назва дає інші варіанти, тож кожній групі дайте свою. Щоб задати власну мережу,
              відкрийте її в <Link to="/lab">лабораторії</Link> та натисніть «Задати студентам».
            </Hint>
          </Stack>
        </Card>
      )}
    </div>
  );
}
