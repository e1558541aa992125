import { useState, type ReactNode } from 'react';
import { Field, type FieldProps } from './fields';

export interface LiveFieldProps extends Omit<FieldProps, 'onChange' | 'value' | 'problem'> {
  readonly value: string;
  /** Applies the text and returns what `value` will become, or says why it cannot. */
  readonly apply: (text: string) => { readonly value: string } | { readonly problem: string };
}

/** Applies each good text as it is typed. A bad one stays in the field, with its message. */
export function LiveField({ value, apply, ...rest }: LiveFieldProps): ReactNode {
  // What was typed lasts while the value is the one it left behind; a change elsewhere replaces it.
  const [typed, setTyped] = useState<{ text: string; value: string; problem?: string } | null>(
    null,
  );
  if (typed && typed.value !== value) setTyped(null);
  return (
    <Field
      {...rest}
      value={typed?.text ?? value}
      problem={typed?.problem}
      onChange={(text) => setTyped({ text, value, ...apply(text) })}
    />
  );
}
