import type { ReactNode } from 'react';
import { walkStep } from '../../../algorithm';
import { reliefOf, type Setup } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import { joinRich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import { Legend } from '../GraphView/Legend';
import { ReliefTable } from '../tables/ReliefTable';
import type { Shown } from './Panels';
import { Picture } from './Picture';
import { viewOfFrame, type View } from './view';

/** A whole step at its end. */
export function viewOfStep(setup: Setup, step: number): View {
  const visits = walkStep(reliefOf(setup), step);
  return viewOfFrame(setup, { shows: 'step', visit: visits[visits.length - 1], visits });
}

/** A view that stands still in a page of text, with its words as the caption. */
export function Figure(props: Shown & { readonly className?: string }): ReactNode {
  const { network, unit, source } = props.setup;
  const { picture, graph, table, legend, words } = props.view;
  const noWeight = noWeightSign(reliefOf(props.setup));
  const marks = { centres: [source], ...graph?.marks };
  return (
    <figure className={props.className ?? 'snapshot'}>
      {graph && (
        <div className="drawn">
          {picture ?? <Picture {...{ network, unit, ...graph, marks }} />}
        </div>
      )}
      {typeof table === 'object' && (
        <ReliefTable caption="Рельєф графа" hideCaption noWeight={noWeight} {...table} />
      )}
      {legend && <Legend texts={legend} />}
      {words && (
        <figcaption>
          <RichText text={joinRich(words, ' ')} />
        </figcaption>
      )}
    </figure>
  );
}
