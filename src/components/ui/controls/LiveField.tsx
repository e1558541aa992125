import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { Field, type FieldProps } from './fields';

export interface LiveFieldProps extends Omit<FieldProps, 'onChange' | 'value' | 'problem'> {
  readonly value: string;
  /** Applies the text and returns what `value` will become, or says why it cannot. */
  readonly apply: (text: string) => { readonly value: string } | { readonly problem: string };
}

type Typed = Record<'text' | 'value' | 'before', string> & { readonly problem?: string };

/**
 * Applies each good text as it is typed. A bad one stays in the field with its message, and brings
 * back the value from before the typing, as Escape does.
 */
export function LiveField({ value, apply, ...rest }: LiveFieldProps): ReactNode {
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
      onBlur={() => typed?.problem || setTyped(null)}
    />
  );
}
