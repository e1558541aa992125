import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Setup } from '../../../networks/setup';
import { Button } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import { SetupControls } from './SetupControls';
import styles from './styles.module.css';
import type { Exploring } from './useExploring';
import type { View } from './view';

interface Props {
  readonly view: View;
  /** Absent where the reader cannot change the network. */
  readonly exploring?: Exploring;
  readonly example?: Setup;
  readonly hint?: ReactNode;
}

/** What the stage shows and whose data that is, with the start and the switch. */
export function Head({ view, exploring, example, hint }: Props): ReactNode {
  function reset(): void {
    if (example) exploring?.change(example);
    exploring?.close();
  }
  const isOwn = example && exploring && exploring.setup !== example;
  const onReset = view.onReset ?? (isOwn ? reset : undefined);
  return (
    <div className={styles.head} data-part="head" data-own={onReset && ''}>
      <strong className={styles.caption}>
        <span>{view.caption} </span>
        {view.aside && (
          <span>
            <RichText text={view.aside} />
          </span>
        )}
      </strong>
      {hint}
      {onReset && (
        <Button className={styles.reset} aria-label="Повернути приклад" onClick={onReset}>
          <b>{view.onReset ? 'Інші числа' : 'Ваші дані'}</b>↺
          <span className="screen-only">Повернути приклад</span>
        </Button>
      )}
      {exploring && (
        <span className={clsx(styles.controls, 'screen-only')} data-part="controls">
          <SetupControls setup={exploring.setup} onSetup={exploring.change} />
        </span>
      )}
    </div>
  );
}
