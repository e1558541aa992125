import Link from '@docusaurus/Link';
import { useLocation } from '@docusaurus/router';
import { useId, useState, type ReactNode } from 'react';
import { idOf } from '../../classroom/assignment';
import { decodeHandIn, isHandInLink } from '../../classroom/handIn';
import { openStudent } from '../../stored/classroom';
import { bookSetup } from '../../networks/ready/book';
import { Disclosure, Notice } from '../ui/controls';
import { setQueryParam, useQueryParam } from '../ui/hooks/useQuery';
import { StorageWarning, useStoredGroup } from '../ui/storage';
import { panelProps, Tabs } from '../ui/Tabs';
import { Message } from '../ui/Update';
import { Share } from '../views/Share';
import { useAssignments, type Assignments } from './assignments';
import { Moodle } from './Moodle';
import { OpenedWork } from './OpenedWork';
import { Picker } from './Picker';
import { Print } from './print';
import { ClassView } from './results/ClassView';
import { Inbox } from './results/Inbox';
import { Created } from './set/Created';
import { NewAssignment } from './set/NewAssignment';
import styles from './styles.module.css';

const TABS = [
  ['set', 'Завдання'],
  ['results', 'Результати'],
  ['print', 'Друк'],
  ['moodle', 'Moodle'],
] as const;

/** The teacher's page, unless a student seems to have followed their own hand-in's link. */
export default function Teach(): ReactNode {
  const assignments = useAssignments();
  const work = decodeHandIn(useLocation().hash.slice(1));
  const solvedHere = useStoredGroup('student:', openStudent);
  const [isTeacher, setIsTeacher] = useState(false);
  if (typeof work === 'object' && !isTeacher) {
    const home = solvedHere.get(work.assignment)?.address;
    const isKept = assignments.kept.some((each) => idOf(each) === work.assignment);
    if (!isKept && (home ?? assignments.kept.length === 0)) {
      return <OpenedWork work={work} home={home} onTeacher={() => setIsTeacher(true)} />;
    }
  }
  return <TeacherTabs {...assignments} />;
}

/** One assignment under four tabs. Both live in the address. */
function TeacherTabs(assignments: Assignments): ReactNode {
  const { chosen, draft, problem } = assignments;
  const id = useId();
  const { hash } = useLocation();
  const asked = useQueryParam('tab');
  const [tab] = TABS.find(([each]) => each === (isHandInLink(hash) ? 'results' : asked)) ?? TABS[0];
  const [created, setCreated] = useState<string | null>(null);
  // What was entered on a tab for one assignment does not carry over to another.
  const key = chosen && `${idOf(chosen)} ${chosen.students}`;

  return (
    <>
      <div className="screen-only">
        <h1>Викладачам</h1>
        <p>
          Дайте кожному студентові власний варіант, а потім подивіться, що варто пояснити ще раз.{' '}
          <Link to="/reference/teaching">Як це працює</Link>
        </p>
      </div>
      <Picker {...assignments} />
      <Tabs
        id={id}
        label="Розділи для викладача"
        className={styles.tabs}
        tabs={TABS}
        value={tab}
        onChange={(next) => setQueryParam('tab', next)}
      />
      {tab !== 'results' && <StorageWarning />}
      {problem && (
        <Notice tone="warning" role="alert" className="screen-only">
          <Message text={problem} />
        </Notice>
      )}
      <div {...panelProps(id, tab)}>
        {tab === 'set' && chosen && (
          <Created key={idOf(chosen)} assignment={chosen} isNew={idOf(chosen) === created} />
        )}
        {tab === 'set' && !chosen && <NewAssignment {...assignments} onCreated={setCreated} />}
        {tab === 'results' && (
          <div className={styles.results}>
            <Inbox {...assignments} />
            {chosen && <ClassView key={idOf(chosen)} assignment={chosen} />}
          </div>
        )}
        {tab === 'print' && <Print key={key} assignment={chosen} />}
        {tab === 'moodle' && <Moodle key={key} assignment={chosen ?? draft} />}
      </div>
      <Disclosure summary="Програвач для аудиторії та Moodle">
        <p>
          Відкрийте <Link to="/play">програвач</Link> на весь екран і гортайте кроки пультом для
          презентацій. Або вставте його у свій курс: студенти зможуть самі змінювати ваги. Для
          власної мережі натисніть «Поділитися» на вкладці «Кроки» в{' '}
          <Link to="/lab">лабораторії</Link>.
        </p>
        <Share setup={bookSetup(false)} position={{ step: 0 }} />
      </Disclosure>
    </>
  );
}
