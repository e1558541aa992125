import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import { openStudent } from '../../stored/classroom';
import { Card, Stack } from '../ui/controls';
import { useStoredGroup } from '../ui/storage';

/** The way back to each assignment that was opened in this browser. */
export function Assignments(): ReactNode {
  const records = useStoredGroup('student:', openStudent);
  if (records.size === 0) return null;
  return (
    <Card>
      <Stack>
        <h2>Завдання від викладача</h2>
        <ul>
          {[...records].map(([id, { title, address }]) => (
            <li key={id}>
              <Link to={address}>{title}</Link>
            </li>
          ))}
        </ul>
      </Stack>
    </Card>
  );
}
