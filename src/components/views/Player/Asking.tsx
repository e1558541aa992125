import { useMemo, type ReactNode } from 'react';
import type { Visit } from '../../../algorithm';
import type { Setup } from '../../../networks/setup';
import { ask } from '../../../practice/asking/question';
import { checkOf, runOn } from '../../../practice/checks/check';
import { choose, lower } from '../../../practice/questions';
import { FRESH_ATTEMPT, type Attempt } from '../../../practice/attempts/stored';
import { CheckForm } from '../turn/CheckForm';
import type { Display } from '../turn/forms/formProps';

interface Props {
  readonly setup: Setup;
  /** Block 2 asks for the vertex, and block 3 for the weight. */
  readonly visit: Visit;
  readonly display: Display;
  /** There is no room for the table beside the keys. */
  readonly onPicture: boolean;
  readonly attempt?: Attempt;
  readonly onAttempt: (attempt: Attempt) => void;
}

/** The lessons' checks, asked before the player shows a move. */
export default function Asking({
  setup,
  visit,
  onPicture,
  attempt = FRESH_ATTEMPT,
  ...form
}: Props): ReactNode {
  const check = useMemo(() => {
    const { step } = visit;
    const run = runOn(setup);
    return checkOf(
      'comparison' in visit
        ? ask(lower, run, { step, to: visit.comparison.vertex, inTable: !onPicture })
        : ask(choose, run, { step }),
    );
  }, [setup, visit, onPicture]);
  return <CheckForm check={check} attempt={attempt} {...form} />;
}
