// Sentences that are computed from the beat's run, and so stay true after any edit.
import type { PropsWithChildren, ReactNode } from 'react';
import { tellBlock, tellContest, tellStep, tellSums } from '../../../text/narration';
import { noWeightSign, stepHeading } from '../../../text/notation';
import { asHeight, asVertex } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import { Lines } from '../../ui/RichText/Lines';
import { useBeat, useLesson } from '../Lesson/context';

/** What happens at the beat's block or step. With `sums`, only what the step's neighbours get. */
export function Told({ sums }: { readonly sums?: boolean }): ReactNode {
  const { relief, frame } = useBeat();
  const { firstTable } = useLesson();
  if (!frame) throw new Error('<Told> needs a beat with a step.');
  const { shows, visit, visits } = frame;
  const checks = visit.block === 1 ? null : visit.current;
  if (sums && checks) return <Lines lines={tellSums(checks)} />;
  if (shows === 'block') return <Lines lines={[tellBlock(relief, visit)]} />;
  return (
    <>
      {firstTable !== undefined && checks && (
        <h2>
          <RichText text={stepHeading(visit.step, checks)} />
        </h2>
      )}
      <Lines lines={tellStep(relief, visits, firstTable !== undefined)} />
    </>
  );
}

/** The beat's sum against its neighbour's weight, without the verdict. */
export function Contest(): ReactNode {
  const visit = useBeat().frame?.visit;
  if (!visit || !('comparison' in visit)) throw new Error('<Contest> needs block 3 or 4.');
  return <RichText text={tellContest(visit.current, visit.comparison)} />;
}

export function Start(): ReactNode {
  return <RichText text={[asVertex(useBeat().setup.source)]} />;
}

/** 999, or ∞ where the run's sums reach that. */
export function NoWeight(): ReactNode {
  return <RichText text={[asHeight(noWeightSign(useBeat().relief), '')]} />;
}

/** Words that hold only with the switch «Усі ваги = 1» on, or only with it off. */
export function When({ unit, children }: PropsWithChildren<{ readonly unit: boolean }>): ReactNode {
  return useBeat().setup.unit === unit && children;
}
