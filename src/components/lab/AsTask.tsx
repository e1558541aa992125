import type { ReactNode } from 'react';
import { ADDRESSES, ownProblem, withOwn, type Assignment } from '../../classroom/assignment';
import type { Setup } from '../../networks/setup';
import { Hint, LinkButton, Row } from '../ui/controls';
import styles from './styles.module.css';

/** Leads from the lab's network to an exercise or an assignment on it. */
export function AsTask({ setup: { network, source, unit } }: { readonly setup: Setup }): ReactNode {
  const problem = ownProblem(network, source);
  if (problem) return <Hint className={styles.asTask}>{problem}</Hint>;
  const assignment: Assignment = { ...withOwn(network, source), kinds: [unit ? 'unit' : 'relief'] };
  return (
    <Row className={styles.asTask}>
      <LinkButton to={ADDRESSES.alone({ ...assignment, mode: 'training' })}>
        Розв’язати самостійно
      </LinkButton>
      <LinkButton to={ADDRESSES.draft(assignment)}>Задати студентам</LinkButton>
    </Row>
  );
}
