import type { ReactNode } from 'react';
import { treeEdges } from '../../../algorithm';
import { reliefOf, type Setup } from '../../../networks/setup';
import { asVertex, rich, strong, type Rich } from '../../../text/rich';
import { Lines } from '../../ui/RichText/Lines';
import { useLesson } from '../Lesson/context';
import { Show } from '../LessonStage/view';

/** A puzzle: make some route use this edge, by changing only the other edges' weights. */
export function Challenge({ edge: ends }: { readonly edge: string }): ReactNode {
  const { setup, example } = useLesson();
  const { edges } = example.network;
  const index = edges.findIndex(({ from, to }) => `${from} ${to}` === ends);
  const name = rich`${asVertex(edges[index].from)}\u2060–\u2060${asVertex(edges[index].to)}`;

  function verdictOn(now: Setup): Rich | undefined {
    if (now.source !== example.source || now.unit !== example.unit) {
      return rich`Для цього завдання спершу поверніть приклад із підручника.`;
    }
    if (now.network.edges[index].weight !== edges[index].weight) {
      return rich`Вагу ребра ${name} треба залишити такою, як у прикладі.`;
    }
    const isUsed = treeEdges(reliefOf(now)).includes(index);
    return isUsed ? rich`${strong('✓ Вийшло!')} Пошта їде ребром ${name}.` : undefined;
  }

  const task = rich`У прикладі ребром ${name} пошта не їздить. Пустіть її цим ребром, не змінюючи його ваги. Натисніть на вагу іншого ребра й пересуньте повзунок.`;
  const verdict = verdictOn(setup);
  return (
    <>
      <Show words={[task]} verdictOn={verdictOn} />
      <div aria-live="polite">{verdict && <Lines lines={[verdict]} />}</div>
    </>
  );
}
