import { interpolateLab, scaleLinear } from 'd3';
import type { CSSProperties } from 'react';
import { CEILING } from '../../../networks/picture/terrain/grid';

/** From the valley to the peaks. Lightness runs one way in each, so heights read without colour. */
const HEIGHTS = [0, 0.35, 0.7, 1.05, CEILING];
const tints = (colours: string[]): ((height: number) => string) =>
  scaleLinear(HEIGHTS, colours).interpolate(interpolateLab).clamp(true);
const LIGHT = tints(['#dff5d4', '#eeeeb4', '#f1d293', '#dea877', '#c08a6c']);
const DARK = tints(['#12302a', '#2c4229', '#565029', '#795635', '#8d6550']);

/** Sets `--light` and `--dark` for the `tinted` class, which picks the theme's one as `--tint`. */
function themed(paint: (tint: (height: number) => string) => string): CSSProperties {
  return { '--light': paint(LIGHT), '--dark': paint(DARK) } as CSSProperties;
}

/** `height` is a share of the top. */
export function tintAt(height: number): CSSProperties {
  return themed((tint) => tint(height));
}

/** The scale from the source to the top, left to right. */
export const TINT_SCALE = themed(
  (tint) => `linear-gradient(to right, ${[0, 0.25, 0.5, 0.75, 1].map(tint).join()})`,
);
