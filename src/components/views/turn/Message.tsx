import Link from '@docusaurus/Link';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Guidance } from '../../../practice/guidance';
import type { Rich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

interface Props {
  readonly id: string;
  readonly prompt: Rich;
  /** The answer before this turn was right, and the student may be told so. */
  readonly praised: boolean;
  readonly guidance: Guidance | null;
  /** Why the answer was not checked. It is no mistake. */
  readonly problem: Rich | null;
}

/** Says one thing at a time, always in the same place. */
export function Message({ id, prompt, praised, guidance, problem }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  // A new question is read out, and Tab goes on from it.
  useEffect(() => {
    box.current?.focus({ preventScroll: true });
  }, []);

  const told = problem ? null : guidance;
  const text = told && (
    <>
      <RichText text={told.text} /> {told.link && <Link to={told.link.to}>{told.link.text}</Link>}
    </>
  );
  const slip = told?.finding && told.stage < 3;
  return (
    <div
      ref={box}
      id={id}
      role="status"
      tabIndex={0}
      className={styles.message}
      data-stage={told?.stage}
      data-tone={slip ? 'bad' : told || problem ? 'help' : undefined}
    >
      <div data-verdict>{told?.finding && text}</div>
      {!told?.finding && (
        <p>
          {praised && !told && !problem && <strong className={styles.praise}>✓ Правильно. </strong>}
          {text ?? <RichText text={problem ?? prompt} />}
        </p>
      )}
    </div>
  );
}
