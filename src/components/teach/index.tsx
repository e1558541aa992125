import Link from '@docusaurus/Link';
import { useLocation } from '@docusaurus/router';
import { useId, useMemo, useState, type ReactNode } from 'react';
import {
  decodeAssignment,
  encodeAssignment,
  NEW_ASSIGNMENT,
  type Assignment,
} from '../../classroom/assignment';
import { isHandInLink } from '../../classroom/handIn';
import { Notice } from '../ui/controls';
import { setQueryParam, useQueryParam } from '../ui/hooks/useQuery';
import { StorageWarning } from '../ui/storage';
import { panelProps, Tabs } from '../ui/Tabs';
import { Moodle } from './Moodle';
import { Print } from './print';
import { Results } from './results';
import { SetForm } from './set';
import styles from './styles.module.css';

const TABS = [
  ['set', 'Завдання'],
  ['results', 'Результати'],
  ['print', 'Друк'],
  ['moodle', 'Moodle'],
] as const;

function choose(assignment: Assignment): void {
  setQueryParam('set', encodeAssignment(assignment));
}

/** One assignment under four tabs. Both live in the address. */
export default function Teach(): ReactNode {
  const id = useId();
  const code = useQueryParam('set');
  const { hash } = useLocation();
  const asked = useQueryParam('tab') ?? (isHandInLink(hash) ? 'results' : null);
  const [tab] = TABS.find(([each]) => each === asked) ?? TABS[0];
  const read = useMemo(() => (code === null ? null : decodeAssignment(code)), [code]);
  const chosen = read && 'assignment' in read ? read.assignment : null;
  const assignment = chosen ?? NEW_ASSIGNMENT;
  // It outlives a visit to another tab.
  const [pasted, setPasted] = useState('');

  return (
    <>
      <div className="screen-only">
        <h1>Викладачам</h1>
        <p>
          Дайте кожному студентові власний варіант, а потім подивіться, що варто пояснити ще раз.{' '}
          <Link to="/reference/teaching">Як це працює</Link>
        </p>
      </div>
      <Tabs
        id={id}
        label="Розділи для викладача"
        className={styles.tabs}
        tabs={TABS}
        value={tab}
        onChange={(next) => setQueryParam('tab', next)}
      />
      <StorageWarning />
      {read && 'problem' in read && (
        <Notice tone="warning" role="alert" className="screen-only">
          {read.problem}
        </Notice>
      )}
      <div {...panelProps(id, tab)}>
        {tab === 'set' && (
          <SetForm assignment={assignment} chosen={chosen !== null} onChange={choose} />
        )}
        {tab === 'results' && (
          <Results chosen={chosen} onChoose={choose} text={pasted} onText={setPasted} />
        )}
        {tab === 'print' && <Print assignment={assignment} chosen={chosen !== null} />}
        {tab === 'moodle' && <Moodle assignment={assignment} onChange={choose} />}
      </div>
    </>
  );
}
