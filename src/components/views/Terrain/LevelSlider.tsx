import clsx from 'clsx';
import { bisectRight, max } from 'd3';
import { useId, type ReactNode } from 'react';
import { formatNumber } from '../../../text/numbers';
import { PlayButton } from '../../ui/controls';
import styles from './styles.module.css';
import { TINT_SCALE } from './tints';
import type { LevelControl } from './useLevel';

interface Props {
  readonly label: string;
  readonly control: LevelControl;
  /** After the number: « км». */
  readonly suffix?: string;
}

/** Its track is the key to the land's colours. */
export function LevelSlider({ label, control, suffix = '' }: Props): ReactNode {
  const id = useId();
  const { stops } = control.levels;
  const at = bisectRight(stops, control.level) - 1;
  const value = formatNumber(stops[at]) + suffix;
  const longest = max(stops, (stop) => `${stop}${suffix}`.length) ?? 0;
  return (
    <div className={styles.slider}>
      <PlayButton primary playing={control.playing} onClick={control.toggle} />
      <div className={styles.reading} style={{ width: `${longest + 1}ch` }}>
        <label htmlFor={id}>{label}</label>
        <strong aria-hidden>{value}</strong>
      </div>
      <input
        id={id}
        type="range"
        className={clsx(styles.tinted, 'screen-only')}
        style={TINT_SCALE}
        aria-valuetext={value}
        min={0}
        max={stops.length - 1}
        value={at}
        onChange={(event) => control.set(stops[event.target.valueAsNumber])}
      />
    </div>
  );
}
