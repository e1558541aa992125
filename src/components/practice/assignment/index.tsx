import { useMemo, type ReactNode } from 'react';
import { decodeAssignment, idOf } from '../../../classroom/assignment';
import { LinkButton, Notice } from '../../ui/controls';
import { Message } from '../../ui/Update';
import { Assigned } from './Assigned';
import { OwnNetwork } from './OwnNetwork';

interface Props {
  readonly code: string;
  /** Practice on one's own network, with nothing to hand in. */
  readonly alone: boolean;
}

export default function AssignmentPage({ code, alone }: Props): ReactNode {
  const read = useMemo(() => decodeAssignment(code), [code]);
  if ('problem' in read) {
    return (
      <>
        <h1>Не вдалося відкрити завдання</h1>
        <Notice tone="warning" role="alert">
          <Message text={read.problem} />
        </Notice>
        <LinkButton to="/practice">Усі вправи</LinkButton>
      </>
    );
  }
  const { assignment } = read;
  return alone && assignment.own ? (
    <OwnNetwork assignment={assignment} own={assignment.own} />
  ) : (
    <Assigned key={idOf(assignment)} assignment={assignment} />
  );
}
