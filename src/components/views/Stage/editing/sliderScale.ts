import { DECIMAL_PLACES, MAX_WEIGHT, roundWeight } from '../../../../algorithm';

/** A slider from 0 to `top`. */
export interface SliderScale {
  readonly top: number;
  readonly step: number;
}

const FEWEST_STEPS = 8;
const MOST_STEPS = 400;
/** Past the last mark there is room to see that nothing more changes. */
const SPARE = 1.25;

/** A scale that holds all the `marks`, in the roundest step that can land on any sum of `weights`. */
export function sliderScale(weights: readonly number[], marks: readonly number[]): SliderScale {
  const highest = Math.max(...marks);
  const divides = (power: number): boolean =>
    weights.every((weight) => Number.isInteger(roundWeight(weight / 10 ** power)));
  let power = Math.max(0, Math.floor(Math.log10(highest / FEWEST_STEPS)));
  while (power > -DECIMAL_PLACES && !divides(power)) power--;
  while ((SPARE * highest) / 10 ** power > MOST_STEPS) power++;

  const step = roundWeight(10 ** power);
  const steps = Math.ceil(SPARE * Math.max(highest / step, FEWEST_STEPS));
  return { step, top: Math.min(roundWeight(steps * step), MAX_WEIGHT) };
}
