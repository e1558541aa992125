import Link from '@docusaurus/Link';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Guidance } from '../../../practice/attempts/guidance';
import type { Rich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

interface Parent {
  readonly children: ReactNode;
}

export interface MessageState {
  readonly id: string;
  readonly guidance: Guidance | null;
  /** Why the answer was not checked. It is no mistake. */
  readonly problem: Rich | null;
}

interface Props extends MessageState, Parent {
  /** On a task's screen it takes the focus, and links a rule to its lesson. */
  readonly inTask?: boolean;
  readonly solved?: boolean;
}

/** Says one thing at a time, always in the same place: a problem, else guidance, else `children`. */
export function Message({ id, guidance, problem, inTask, solved, children }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  // A new question is read out, and Tab goes on from it.
  useEffect(() => {
    if (inTask) box.current?.focus({ preventScroll: true });
  }, [inTask]);

  const shown = problem ? null : guidance;
  const text = shown && (
    <>
      <RichText text={shown.text} />{' '}
      {inTask && shown.link && <Link to={shown.link.to}>{shown.link.text}</Link>}
    </>
  );
  const isWrong = shown?.mistake && shown.stage < 3;
  return (
    <div
      ref={box}
      id={id}
      role="status"
      tabIndex={0}
      className={styles.message}
      data-stage={shown?.stage}
      data-tone={solved ? 'good' : isWrong ? 'bad' : shown || problem ? 'help' : undefined}
    >
      <div data-verdict>{shown?.mistake && text}</div>
      {!shown?.mistake && <p>{text ?? (problem ? <RichText text={problem} /> : children)}</p>}
    </div>
  );
}

export function Praise({ children }: Parent): ReactNode {
  return <strong className={styles.praise}>✓ {children} </strong>;
}
