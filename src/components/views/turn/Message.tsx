import Link from '@docusaurus/Link';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Guidance } from '../../../practice/attempts/guidance';
import type { Rich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

interface Parent {
  readonly children: ReactNode;
}

interface Props extends Parent {
  readonly id: string;
  readonly guidance: Guidance | null;
  readonly problem: Rich | null;
  /** It opens a task's screen: it takes the focus, and links a rule to its lesson. */
  readonly leads?: boolean;
  readonly solved?: boolean;
}

/** Says one thing at a time, always in the same place: a problem, else guidance, else `children`. */
export function Message({ id, guidance, problem, leads, solved, children }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  // A new question is read out, and Tab goes on from it.
  useEffect(() => {
    if (leads) box.current?.focus({ preventScroll: true });
  }, [leads]);

  const told = problem ? null : guidance;
  const text = told && (
    <>
      <RichText text={told.text} />{' '}
      {leads && told.link && <Link to={told.link.to}>{told.link.text}</Link>}
    </>
  );
  const isWrong = told?.mistake && told.stage < 3;
  return (
    <div
      ref={box}
      id={id}
      role="status"
      tabIndex={0}
      className={styles.message}
      data-stage={told?.stage}
      data-tone={solved ? 'good' : isWrong ? 'bad' : told || problem ? 'help' : undefined}
    >
      <div data-verdict>{told?.mistake && text}</div>
      {!told?.mistake && <p>{text ?? (problem ? <RichText text={problem} /> : children)}</p>}
    </div>
  );
}

export function Praise({ children }: Parent): ReactNode {
  return <strong className={styles.praise}>✓ {children} </strong>;
}

/** The two buttons under a turn. */
export function Actions({ children }: Parent): ReactNode {
  return <div className={styles.actions}>{children}</div>;
}
