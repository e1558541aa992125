import type { RefObject } from 'react';
import { useWindowEvent } from '../../ui/hooks/useWindowEvent';

/** A presenter's clicker sends the last two. */
const MOVES: Partial<Record<string, 1 | -1>> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  PageDown: 1,
  PageUp: -1,
};

/**
 * The arrows move a player that has the focus. One that is `alone` on the screen takes them wherever
 * the focus is, and Page Up and Page Down too.
 */
export function useKeys(
  player: RefObject<Element | null>,
  alone: boolean,
  moveBy: (by: 1 | -1) => void,
): void {
  useWindowEvent('keydown', (event) => {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    const by = MOVES[key];
    if (!by || altKey || ctrlKey || metaKey || shiftKey || event.defaultPrevented) return;
    const target = event.target as Element;
    const dialogs = [...document.querySelectorAll('dialog[open]')];
    if (dialogs.some((dialog) => !dialog.contains(player.current))) return;
    const isOurs = key.startsWith('Arrow')
      ? (alone || player.current?.contains(target)) &&
        !target.matches('select, textarea, input:not([role=switch])')
      : alone && !target.matches('textarea');
    if (!isOurs) return;
    event.preventDefault();
    moveBy(by);
  });
}
