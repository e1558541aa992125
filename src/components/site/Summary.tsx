// The tags that only docs/summary.mdx needs. css/summary.css lays that page out.
import type { ReactNode } from 'react';
import type { MistakeKind } from '../../practice/asking/turn';
import { Button } from '../ui/controls';
import { RichText } from '../ui/RichText';

/** plugins/remarkTerms.ts gives it the tasks' own `words`, so that the page loads no question. */
export function Mistake({ words }: { readonly words: string }): ReactNode {
  const { name, rule } = JSON.parse(words) as MistakeKind;
  return (
    <>
      <strong>
        <RichText text={name} />.
      </strong>{' '}
      <RichText text={rule} />
    </>
  );
}

export function PrintButton(): ReactNode {
  return (
    <Button className="screen-only" onClick={() => print()}>
      Друкувати
    </Button>
  );
}
