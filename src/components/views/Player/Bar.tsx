import clsx from 'clsx';
import type { PropsWithChildren, ReactNode } from 'react';
import { Button, PlayButton, Select } from '../../ui/controls';
import styles from './styles.module.css';
import type { Playback } from './usePlayback';

const MODES = [
  ['steps', 'Кроками'],
  ['blocks', 'Блоками'],
] as const;

/** The player's buttons, with the timeline between them. */
export function Bar(props: PropsWithChildren<Playback>): ReactNode {
  const { playing, atStart, atEnd, byBlocks, moveBy } = props;
  return (
    <div className={clsx(styles.bar, 'screen-only')} data-part="bar">
      <Button data-repeats disabled={atStart} onClick={() => moveBy(-1)}>
        Назад
      </Button>
      <PlayButton playing={playing} onClick={props.toggle} />
      {props.children}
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
    </div>
  );
}
