import clsx from 'clsx';
import { useMemo, useState, type ReactNode } from 'react';
import { Button, IconButton } from '../../ui/controls';
import { currentAddress } from '../../ui/hooks/useQuery';
import { SetupControls } from '../../views/Player/SetupControls';
import { useLesson } from '../Lesson/context';
import styles from './styles.module.css';

interface Props {
  readonly caption?: string;
  readonly editable: boolean;
  readonly onReset?: () => void;
  /** Opens the editor on an edge, to show what the switch has done. */
  readonly onSwitch: (edge: number) => void;
}

const LINK =
  'M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1M14 10a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1';

/** What the stage shows and whose data that is, with the start and the switch. */
export function Head({ caption, editable, onReset, onSwitch }: Props): ReactNode {
  const { setup, example, change } = useLesson();
  const [told, setTold] = useState('');
  const own = onReset !== undefined || (editable && setup !== example);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(currentAddress().href);
      setTold('Посилання скопійовано.');
    } catch {
      setTold('Не вдалося скопіювати. Візьміть посилання з адресного рядка.');
    }
  }

  // React skips an element that it has seen, and this does not depend on the beat.
  const controls = useMemo(
    () => (
      <SetupControls
        setup={setup}
        onSetup={(next) => {
          if (next.unit !== setup.unit) onSwitch(0);
          change(next);
        }}
      />
    ),
    [setup, change, onSwitch],
  );

  return (
    <div className={styles.head} data-own={own || undefined}>
      <strong className={styles.caption}>
        {caption?.split(' · ').map((part, at) => (
          <span key={at}>{part} </span>
        ))}
      </strong>
      {own && (
        <span className={styles.own}>
          <Button onClick={onReset ?? (() => change(example))} aria-label="Повернути приклад">
            <b>{onReset ? 'Інші числа' : 'Ваші дані'}</b>{' '}
            <span className="screen-only">↺ Повернути приклад</span>
          </Button>
          {!onReset && (
            <IconButton
              className="screen-only"
              label="Копіювати посилання"
              icon={LINK}
              onClick={() => void copy()}
              onBlur={() => setTold('')}
            />
          )}
          <span aria-live="polite">{told && <span className={styles.told}>{told}</span>}</span>
        </span>
      )}
      {editable && <span className={clsx(styles.controls, 'screen-only')}>{controls}</span>}
    </div>
  );
}
