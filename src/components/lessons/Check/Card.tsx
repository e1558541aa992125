import { useMemo, useState, type ReactNode } from 'react';
import { encodeNotebook } from '../../../formats/notebookLink';
import { pose, poseAfresh, type Ask } from '../../../practice/checks';
import { isFirstTry, withOtherNumbers, workOn } from '../../../practice/checks/kept';
import type { Attempt } from '../../../practice/storedAttempt';
import { Button, Row } from '../../ui/controls';
import { useMediaQuery } from '../../ui/hooks/useMediaQuery';
import { CheckForm } from '../../views/turn/CheckForm';
import { useNotebook } from '../Notebook';
import { SIZES } from './sizes';
import styles from './styles.module.css';
import type { KeptAnswer } from './useAnswer';

interface Props {
  readonly id: string;
  readonly ask: Ask;
  readonly kept: KeptAnswer;
}

/** What stands in a check's frame: its turn on the page's network, or on other numbers. */
export default function Card({ id, ask: written, kept: { answer, save } }: Props): ReactNode {
  const { setup, reset } = useNotebook();
  // A tag's attributes never change.
  const [ask] = useState(written);
  const [asked, setAsked] = useState<string | null>(null);
  const narrow = useMediaQuery('(max-width: 699.98px)');
  const network = encodeNotebook(setup);
  const work = useMemo(() => workOn(network, answer), [network, answer]);
  const { round } = work;
  const posed = useMemo(
    () => (round === 0 ? pose(setup, ask) : poseAfresh(setup, ask, `${id} ${round}`)),
    [setup, ask, id, round],
  );

  function askAgain(): void {
    const next = withOtherNumbers(work);
    save(next, 'open');
    setAsked(`${network} ${next.round}`);
  }

  if ('nothing' in posed) {
    return (
      <div className={styles.waiting}>
        <p role="status">Тут немає про що запитати. {posed.nothing}</p>
        <Row>
          <Button primary onClick={reset}>
            Повернути приклад
          </Button>
          <Button onClick={askAgain}>Інші числа</Button>
        </Row>
      </div>
    );
  }

  const numbers = `${network} ${round}`;
  const onAttempt = (attempt: Attempt): void =>
    save(
      { ...work, attempt },
      isFirstTry(attempt) ? 'first' : attempt.answers.length > 0 ? 'right' : 'open',
    );
  return (
    <CheckForm
      key={numbers}
      check={posed}
      attempt={work.attempt}
      display={{ flat: narrow && SIZES[ask.ask] === 'full' }}
      asked={asked === numbers}
      onAttempt={onAttempt}
      onAgain={askAgain}
    />
  );
}
