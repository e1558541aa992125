import type { ReactNode } from 'react';
import { Disclosure } from '../../ui/controls';
import { Figure } from '../../views/Stage/Figure';
import { PICTURES } from './pictures';

interface Props {
  readonly picture: keyof typeof PICTURES;
  readonly children: ReactNode;
}

/** The answer follows its `details`: inside a closed one, paper would not show it. */
export function Answer({ picture, children }: Props): ReactNode {
  return (
    <div className="answer">
      <Disclosure summary="Відповідь" />
      <div className="beside">
        <div>{children}</div>
        <Figure {...PICTURES[picture]()} />
      </div>
    </div>
  );
}
