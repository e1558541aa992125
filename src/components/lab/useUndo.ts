import { useState } from 'react';
import { useWindowEvent } from '../ui/hooks/useWindowEvent';

const MOST_STEPS_BACK = 100;

/** `repeat` joins a run of changes from one focused control into one; `view` adds no entry. */
export type ChangeKind = 'edit' | 'repeat' | 'view';

interface Undoable<T> {
  readonly present: T;
  readonly change: (next: T, kind?: ChangeKind) => void;
  /** Absent when there is nothing to undo or redo. */
  readonly undo?: () => void;
  readonly redo?: () => void;
}

/** `revisit` makes the new present from a remembered state and the one being left. */
export function useUndo<T>(
  initial: T,
  onChange: (present: T) => void,
  revisit: (remembered: T, left: T) => T,
): Undoable<T> {
  const [{ states, at, repeatedIn }, setHistory] = useState({
    states: [initial],
    at: 0,
    repeatedIn: null as Element | null,
  });
  const present = states[at];

  function move(next: T[], to: number, control: Element | null = null): void {
    setHistory({ states: next, at: to, repeatedIn: control });
    onChange(next[to]);
  }

  function change(next: T, kind: ChangeKind = 'edit'): void {
    if (kind === 'view') return move(states.with(at, next), at);
    const control = kind === 'repeat' ? document.activeElement : null;
    const continues = control !== null && control === repeatedIn;
    const past = states.slice(0, continues ? at : at + 1).slice(-MOST_STEPS_BACK);
    move([...past, next], past.length, control);
  }

  const wayTo = (to: number): (() => void) | undefined =>
    to in states ? () => move(states.with(to, revisit(states[to], present)), to) : undefined;
  const [undo, redo] = [wayTo(at - 1), wayTo(at + 1)];

  useWindowEvent('keydown', (event) => {
    // A draft has its field's own undo. `code` and not `key`, which is «я» in a Ukrainian layout.
    const inField = (event.target as Element).matches(
      'textarea, input:not([type], [data-applied])',
    );
    if (!(event.ctrlKey || event.metaKey) || inField) return;
    if (event.code !== 'KeyZ' && event.code !== 'KeyY') return;
    event.preventDefault();
    (event.code === 'KeyY' || event.shiftKey ? redo : undo)?.();
  });

  return { present, change, undo, redo };
}
