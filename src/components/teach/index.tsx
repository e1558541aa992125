import Link from '@docusaurus/Link';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { ReactNode } from 'react';
import { Desk } from './Desk';

export function Teach(): ReactNode {
  return (
    <>
      <div className="screen-only">
        <h1>Викладачам</h1>
        <p>
          Дайте кожному студентові власний варіант, а потім подивіться, що варто пояснити ще раз.{' '}
          <Link to="/reference/teaching">Як це працює</Link>
        </p>
      </div>
      {/* Its styles come with its code, and not with the built page. */}
      {useIsBrowser() && <Desk />}
    </>
  );
}
