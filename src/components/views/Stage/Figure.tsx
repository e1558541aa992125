import type { ReactNode } from 'react';
import { walkStep } from '../../../algorithm';
import { reliefOf, type Setup } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import { joinRich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import { Legend } from '../GraphView/Legend';
import { ReliefTable } from '../tables/ReliefTable';
import { Picture } from './Picture';
import { viewOfFrame, type View } from './view';

/** A whole step at its end. */
export function viewOfStep(setup: Setup, step: number): View {
  const visits = walkStep(reliefOf(setup), step);
  return viewOfFrame(setup, { shows: 'step', visit: visits[visits.length - 1], visits });
}

/** A view that stands still in a page of text, with its words as the caption. */
export function Figure({ setup, view }: { readonly setup: Setup; readonly view: View }): ReactNode {
  const { network, unit, source } = setup;
  const { graph, table, legend, words = [] } = view;
  const noWeight = noWeightSign(reliefOf(setup));
  return (
    <figure className="snapshot">
      {graph && (
        <div className="drawn">
          <Picture {...{ network, unit, ...graph }} marks={{ centres: [source], ...graph.marks }} />
        </div>
      )}
      {typeof table === 'object' && (
        <ReliefTable caption="Рельєф графа" hideCaption noWeight={noWeight} {...table} />
      )}
      {legend && <Legend texts={legend} />}
      <figcaption>
        <RichText text={joinRich(words, ' ')} />
      </figcaption>
    </figure>
  );
}
