import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useWindowEvent } from '../hooks/useWindowEvent';
import { Field, type FieldProps } from './fields';

export interface DraftFieldProps extends Omit<FieldProps, 'onChange' | 'value' | 'problem'> {
  readonly value: string;
  /** Applies the text and returns what `value` will become, or says why it cannot. */
  readonly apply: (text: string) => { readonly value: string } | { readonly problem: string };
  /** Called once Enter has applied the text. */
  readonly onDone?: () => void;
}

/** In milliseconds. */
const LONGEST_TAP = 700;

interface Draft {
  readonly text: string;
  /** The value that it was typed over. A change elsewhere ends the draft. */
  readonly over: string;
  readonly problem?: string;
}

/** Applies its text on Enter or on leaving, never key by key. A refused text stays, with the reason. */
export function DraftField({ value, apply, onDone, ...rest }: DraftFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<Draft | null>(null);
  if (draft && draft.over !== value) setDraft(null);

  /** Whether nothing is left to apply. */
  function confirm(): boolean {
    if (!draft || draft.problem) return !draft;
    const outcome = draft.text === value ? { value } : apply(draft.text);
    setDraft('problem' in outcome ? { ...draft, ...outcome } : null);
    return 'value' in outcome;
  }

  const showReason = (): void => input.current?.parentElement?.scrollIntoView({ block: 'nearest' });

  function onKeyDown({ key }: KeyboardEvent): void {
    // Either key may move the focus, and the blur must not find the old draft.
    if (key === 'Escape') flushSync(() => setDraft(null));
    if (key !== 'Enter') return;
    if (flushSync(confirm)) onDone?.();
    else showReason();
  }

  // On an iPhone a tap on a button leaves the focus in the field.
  useWindowEvent('pointerdown', ({ target }) => {
    if (!draft || draft.problem || target === input.current || flushSync(confirm)) return;
    // Swallows this tap, which might close the field before the reason is read.
    const options = { capture: true, once: true, signal: AbortSignal.timeout(LONGEST_TAP) };
    addEventListener('click', (click) => click.stopPropagation(), options);
    showReason();
  });

  return (
    <Field
      {...rest}
      ref={input}
      enterKeyHint="done"
      data-applied={draft ? undefined : ''}
      value={draft?.text ?? value}
      problem={draft?.problem}
      onChange={(text) => setDraft({ text, over: value })}
      onKeyDown={onKeyDown}
      onBlur={confirm}
    />
  );
}
