/** Longer than a slow phone takes to paint a step, and too short to be noticed. */
const PAINT = 70;

/**
 * Runs `work` once the coming frame is on screen. Returns a function that cancels it. A timer adds
 * nothing to that frame, as an animation callback would.
 */
export function afterPaint(work: () => void): () => void {
  const timer = setTimeout(work, PAINT);
  return () => clearTimeout(timer);
}
