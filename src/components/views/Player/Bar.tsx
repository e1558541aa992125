import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import { Button, PlayButton, Select } from '../../ui/controls';
import styles from './styles.module.css';
import type { Playback } from './usePlayback';

const MODES = [
  ['steps', 'Кроками'],
  ['blocks', 'Блоками'],
] as const;

/** All of the bar but the timeline, which is all that a step changes. */
const Buttons = memo(function Buttons(
  props: Playback & { readonly side: 'back' | 'on' },
): ReactNode {
  const { side, playing, atStart, atEnd, byBlocks, moveBy } = props;
  return side === 'back' ? (
    <>
      <Button data-repeats disabled={atStart} onClick={() => moveBy(-1)}>
        Назад
      </Button>
      <PlayButton playing={playing} onClick={props.toggle} />
    </>
  ) : (
    <>
      <Select
        label="Режим"
        value={byBlocks ? 'blocks' : 'steps'}
        options={MODES}
        onChange={(mode) => props.setByBlocks(mode === 'blocks')}
      />
      <Button
        data-next
        data-repeats={atEnd ? undefined : 'next'}
        primary={!atEnd}
        onClick={() => (atEnd ? props.toStep(0) : moveBy(1))}
      >
        {atEnd ? 'Спочатку' : 'Далі'}
      </Button>
    </>
  );
});

/** The ways along the run, round its timeline. */
export function Bar({
  children,
  ...playback
}: Playback & { readonly children: ReactNode }): ReactNode {
  return (
    <div className={clsx(styles.bar, 'screen-only')} data-part="bar">
      <Buttons side="back" {...playback} />
      {children}
      <Buttons side="on" {...playback} />
    </div>
  );
}
