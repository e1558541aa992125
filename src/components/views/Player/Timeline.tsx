import { memo, useMemo, type PointerEvent, type ReactNode } from 'react';
import { allSteps, type Relief } from '../../../algorithm';
import { hasLongNames } from '../../../networks/names';
import styles from './timeline.module.css';

interface Props {
  readonly relief: Relief;
  /** One more than the last step is the finished routes. */
  readonly step: number;
  /** The stage has left the step for a while, to show the finished routes. */
  readonly away: boolean;
  readonly onStep: (step: number) => void;
}

const MOST_NAMED_STOPS = 13;

const Stop = memo(function Stop(props: { name: string; side: number }): ReactNode {
  return (
    <span className={styles.stop} data-side={props.side} title={props.name}>
      <b>{props.name}</b>
    </span>
  );
});

/** The order of checking, as a slider: table 0, each step's vertex, and the routes. */
export function Timeline({ relief, step, away, onStep }: Props): ReactNode {
  const order = useMemo(() => allSteps(relief).map(({ vertex }) => vertex), [relief]);
  const stops = ['0', ...order, '✓'];
  const last = stops.length - 1;
  const told = step === last ? 'Готові шляхи' : `Крок ${step} із ${order.length}`;

  function follow({ currentTarget, clientX }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    onStep(Math.max(0, Math.min(Math.floor(((clientX - left) / width) * stops.length), last)));
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label="Порядок перевірки вершин"
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={step}
      aria-valuetext={step > 0 && step < last ? `${told}: вершина ${stops[step]}` : told}
      className={styles.timeline}
      data-dense={stops.length > MOST_NAMED_STOPS || hasLongNames(order) || undefined}
      // A finger that lands here may be about to scroll the page, so it counts once it slides or lifts.
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={(event) => {
        const slides =
          event.pointerType !== 'touch' || Math.abs(event.movementX) > Math.abs(event.movementY);
        if (slides && event.currentTarget.hasPointerCapture(event.pointerId)) follow(event);
      }}
      onPointerUp={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)
      }
      onKeyDown={(event) => {
        if (event.key !== 'Home' && event.key !== 'End') return;
        event.preventDefault();
        onStep(event.key === 'Home' ? 0 : last);
      }}
    >
      {stops.map((name, at) => (
        <Stop key={at} name={name} side={Math.sign(at - step) || (away ? -1 : 0)} />
      ))}
    </div>
  );
}
