import type { SVGProps } from 'react';
import type { Point } from '../../../networks/network';
import { ARROWS } from '../zoom/ZoomFrame';

interface Actions {
  readonly press: () => void;
  readonly erase: () => void;
  readonly release: () => void;
  readonly nudge?: (direction: Point) => void;
}

/** Makes a vertex or a weight on the picture a button, for pointers and for the keyboard. */
export function pictureButton(
  label: string,
  pressed: boolean,
  { press, erase, release, nudge }: Actions,
): SVGProps<SVGGElement> {
  return {
    role: 'button',
    tabIndex: 0,
    'aria-label': label,
    'aria-pressed': pressed,
    onClick: press,
    onKeyDown(event) {
      const arrow = ARROWS[event.key];
      if (event.key === 'Enter' || event.key === ' ') press();
      else if (event.key === 'Delete' || event.key === 'Backspace') erase();
      else if (event.key === 'Escape') release();
      else if (arrow && nudge) nudge(arrow);
      else return;
      event.preventDefault();
    },
  };
}
