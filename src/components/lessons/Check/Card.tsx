import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { encodeNotebook } from '../../../formats/notebookLink';
import { pose, type Ask } from '../../../practice/checks/check';
import { otherNumbers, poseAfresh } from '../../../practice/checks/otherNumbers';
import { attemptAt, isFirstTry, withOtherNumbers, workOn } from '../../../practice/checks/kept';
import type { Attempt } from '../../../practice/attempts/attempt';
import { newMistakes } from '../../../practice/attempts/story';
import { Button } from '../../ui/controls';
import { useBeat, useIsCurrent, useLesson } from '../Lesson/context';
import { NEXT_BUTTON } from '../LessonStage/Bar';
import { CheckTurn } from './CheckTurn';
import { useAnswer } from './useAnswer';

interface Props {
  readonly id: string;
  /** With `was`: the options that it was asked with before its author changed them. */
  readonly ask: Ask & { readonly was?: object };
}

/** Poses a check on its beat's network, and keeps the reader's work on it. */
export default function Card({ id, ask: written }: Props): ReactNode {
  const { setup, on } = useBeat();
  const { change, skipped } = useLesson();
  const isCurrent = useIsCurrent();
  const { answer, save: store, finish } = useAnswer(id);
  const { was, ...newest } = written;
  // Work that was begun on the earlier question stays on it.
  const isEarlier = was !== undefined && answer !== null && !('revised' in answer);
  // A tag's attributes never change.
  const [asks] = useState({ newest, earlier: { ...newest, ...was } });
  const ask = isEarlier ? asks.earlier : asks.newest;
  const save: typeof store = (fields, ...outcome) =>
    store(was && !isEarlier ? { ...fields, revised: true } : fields, ...outcome);
  const network = encodeNotebook(setup);
  const work = useMemo(() => workOn(network, answer), [network, answer]);
  const { round } = work;
  const posed = useMemo(
    () => (round === 0 ? pose(setup, ask) : poseAfresh(setup, ask, `${id} ${round}`)),
    [setup, ask, id, round],
  );

  const isSkipped = 'nothing' in posed;
  const onSkipped = useEffectEvent(finish);
  useEffect(() => {
    if (!isSkipped) return undefined;
    skipped.add(id);
    onSkipped();
    return () => void skipped.delete(id);
  }, [id, isSkipped, skipped]);

  /** On the lesson's own network this is an edit like any other, so the text follows it. */
  function askAgain(): void {
    const next = withOtherNumbers(work);
    if (on) return save(next, 'open');
    const other = otherNumbers(setup, ask, `${id} ${next.drawn}`);
    save({ ...next, network: encodeNotebook(other), round: 0 }, 'open');
    change(other);
  }

  if ('nothing' in posed) {
    return (
      <>
        <p>Цю вправу пропускаємо. {posed.nothing}</p>
        <Button onClick={askAgain}>Інші числа</Button>
      </>
    );
  }

  const onAttempt = (attempt: Attempt): void => {
    const solved = attempt.answers.length > 0;
    const outcome = isFirstTry(attempt) ? 'first' : solved ? 'right' : 'open';
    save({ ...work, attempt }, outcome, newMistakes(posed, work.attempt, attempt));
    if (solved) document.getElementById(NEXT_BUTTON)?.focus({ preventScroll: true });
  };

  const attempt = attemptAt(posed, work.attempt);
  return (
    <CheckTurn
      // A form mounts again when its beat becomes current, so that it can take the focus.
      key={`${network} ${round} ${isCurrent || attempt.answers.length > 0}`}
      check={posed}
      attempt={attempt}
      onAttempt={onAttempt}
      onAgain={askAgain}
      onReset={
        round > 0 ? () => save({ ...workOn(network, {}), drawn: work.drawn }, 'open') : undefined
      }
    />
  );
}
