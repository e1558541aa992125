import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { Field, type DraftFieldProps } from '../../../ui/controls';

type Typed = Record<'text' | 'value' | 'before', string> & { readonly problem?: string };

/**
 * The stage answers a weight as it is typed, and stores nothing. A bad text stays in the field with
 * its message, and brings back the value from before the typing, as Escape does.
 */
export function LiveField({ value, apply, ...rest }: DraftFieldProps): ReactNode {
  // What was typed lasts while the value is the one it left behind; a change elsewhere replaces it.
  const [typed, setTyped] = useState<Typed | null>(null);
  if (typed && typed.value !== value) setTyped(null);
  const before = typed?.before ?? value;

  function onChange(text: string): void {
    const outcome = apply(text);
    if ('problem' in outcome && before !== value) apply(before);
    setTyped({ text, before, value: before, ...outcome });
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'Escape' && before !== value) apply(before);
    if (key === 'Escape' || (key === 'Enter' && !typed?.problem)) setTyped(null);
  }

  return (
    <Field
      {...rest}
      value={typed?.text ?? value}
      problem={typed?.problem}
      onChange={onChange}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => target.select()}
      onBlur={() => typed?.problem || setTyped(null)}
    />
  );
}
