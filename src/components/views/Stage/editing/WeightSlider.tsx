import { memo, type CSSProperties, type ReactNode } from 'react';
import type { Turnings } from '../../../../algorithm';
import { formatNumber } from '../../../../text/numbers';
import type { SliderScale } from './sliderScale';
import styles from './styles.module.css';

interface TrackProps {
  readonly top: number;
  readonly turnings: Turnings;
  /** The weight to come back to, and what to call it. */
  readonly home: number;
  readonly homeName: string;
}

/** The share of the track that one digit of a label takes. */
const DIGIT = 0.04;

const Track = memo(function Track({ top, turnings, home, homeName }: TrackProps): ReactNode {
  const at = (weight: number): CSSProperties => ({ '--at': weight / top }) as CSSProperties;
  const weights = turnings.turnings.map(({ weight }) => weight);
  const labelled = weights.reduce<number[]>((kept, weight) => {
    const gap = (weight - (kept.at(-1) ?? -Infinity)) / top;
    return gap > DIGIT * formatNumber(weight).length ? [...kept, weight] : kept;
  }, []);
  const idleFrom = turnings.needed ? undefined : (weights.at(-1) ?? 0);
  return (
    <div className={styles.track} aria-hidden>
      {idleFrom !== undefined && <span className={styles.idle} style={at(idleFrom)} />}
      {weights.map((weight) => (
        <b key={weight} className={styles.turning} style={at(weight)} data-turning={weight}>
          {labelled.includes(weight) && formatNumber(weight)}
        </b>
      ))}
      <span className={styles.home} style={at(home)} data-home={home} />
      <span className={styles.names}>
        <span style={at(home)}>{homeName}</span>
        {idleFrom !== undefined && <span>ребром не їздять</span>}
      </span>
    </div>
  );
});

interface Props extends SliderScale, TrackProps {
  readonly label: string;
  readonly weight: number;
  readonly onPress: () => void;
  readonly onChange: (weight: number) => void;
}

/** A weight's slider. It marks each weight at which some route changes. */
export function WeightSlider({
  label,
  weight,
  step,
  onPress,
  onChange,
  ...track
}: Props): ReactNode {
  return (
    <div className={styles.slider}>
      <Track {...track} />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={formatNumber(weight)}
        min={0}
        max={track.top}
        step={step}
        value={weight}
        onPointerDown={onPress}
        onChange={({ target }) => onChange(Number(target.value))}
      />
    </div>
  );
}
