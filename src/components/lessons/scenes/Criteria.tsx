import type { ReactNode } from 'react';
import { verticesOf } from '../../../algorithm';
import { routesByBothCriteria } from '../../../networks/criteria';
import { graphOf } from '../../../networks/network';
import { tellCriteria } from '../../../text/lessons/routes';
import { useBeat } from '../Lesson/context';
import { Show } from '../LessonStage/view';
import { useGoal } from './useGoal';

interface Props {
  readonly to: string;
  /** Leaves out the list of destinations. */
  readonly fixed?: boolean;
}

/** Both kinds of route, in a beat on the real weights. */
export function Criteria({ to, fixed }: Props): ReactNode {
  const { network, source } = useBeat().setup;
  const { goal, list, vertexProps } = useGoal(to);
  const routes = routesByBothCriteria(graphOf(network), source)(goal);
  if (!routes) throw new Error('Fig. 2.3 is connected, whatever its weights.');
  const { shortest, fewest } = routes;
  const marks = { alternatives: [verticesOf(shortest)], route: verticesOf(fewest) };
  return (
    <>
      <Show
        words={tellCriteria(shortest, fewest)}
        caption="Справжні ваги"
        graph={{ marks, vertexProps }}
      />
      {!fixed && list}
    </>
  );
}
