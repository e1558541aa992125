import { useEffect, useEffectEvent, useRef, useState } from 'react';

const MOST_STEPS_BACK = 100;

/** `typing` joins a run of changes from one focused control into one; `view` adds no entry. */
export type ChangeKind = 'edit' | 'typing' | 'view';

export interface Undoable<T> {
  readonly present: T;
  readonly change: (next: T, kind?: ChangeKind) => void;
  /** Null when there is nothing to undo or redo. */
  readonly undo: (() => void) | null;
  readonly redo: (() => void) | null;
}

/** `revisit` makes the new present from a remembered state and the one being left. */
export function useUndo<T>(
  initial: T,
  onChange: (present: T) => void,
  revisit: (remembered: T, left: T) => T,
): Undoable<T> {
  const [{ past, present, future }, setHistory] = useState({
    past: [] as T[],
    present: initial,
    future: [] as T[],
  });
  const typingIn = useRef<Element | null>(null);

  function move(
    history: { past: T[]; present: T; future: T[] },
    control: Element | null = null,
  ): void {
    typingIn.current = control;
    setHistory(history);
    onChange(history.present);
  }

  function change(next: T, kind: ChangeKind = 'edit'): void {
    if (kind === 'view') return move({ past, present: next, future });
    const control = kind === 'typing' ? document.activeElement : null;
    const continues = control !== null && control === typingIn.current;
    move(
      {
        past: continues ? past : [...past.slice(1 - MOST_STEPS_BACK), present],
        present: next,
        future: [],
      },
      control,
    );
  }

  const undo =
    past.length > 0
      ? (): void =>
          move({
            past: past.slice(0, -1),
            present: revisit(past[past.length - 1], present),
            future: [present, ...future],
          })
      : null;
  const redo =
    future.length > 0
      ? (): void =>
          move({
            past: [...past, present],
            present: revisit(future[0], present),
            future: future.slice(1),
          })
      : null;

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // A text field has its own undo. `code` and not `key`, which is «я» in a Ukrainian layout.
    if (
      !(event.ctrlKey || event.metaKey) ||
      (event.target as Element).matches('textarea, input:not([type])')
    ) {
      return;
    }
    if (event.code !== 'KeyZ' && event.code !== 'KeyY') return;
    event.preventDefault();
    (event.code === 'KeyY' || event.shiftKey ? redo : undo)?.();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return { present, change, undo, redo };
}
