// The tags of docs/summary.mdx. css/summary.css lays that page out.
import type { ReactNode } from 'react';
import { stepOf } from '../../algorithm';
import { bookSetup } from '../../networks/ready/book';
import { reliefOf } from '../../networks/setup';
import type { MistakeKind } from '../../practice/asking/turn';
import { tellSums } from '../../text/narration';
import { stepHeading } from '../../text/notation';
import { Button } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { Figure, viewOfStep } from '../views/Stage/Figure';

/** plugins/remarkTerms.ts gives it the tasks' own `words`, so that the page loads no question. */
export function Mistake({ words }: { readonly words: string }): ReactNode {
  const { name, rule } = JSON.parse(words) as MistakeKind;
  return (
    <>
      <strong className="mistake">
        Помилка: <RichText text={name} />.
      </strong>{' '}
      <RichText text={rule} />
    </>
  );
}

/** A step of the book's example: its graph, its table and its sums. */
export function WorkedStep({ step }: { readonly step: number }): ReactNode {
  const setup = bookSetup(false);
  const checks = stepOf(reliefOf(setup), step);
  const { graph, table } = viewOfStep(setup, step);
  const words = [[...stepHeading(step, checks), '.'], ...tellSums(checks)];
  return <Figure setup={setup} view={{ graph, table, words }} />;
}

export function PrintButton(): ReactNode {
  return (
    <Button className="screen-only" onClick={() => print()}>
      Друкувати
    </Button>
  );
}
