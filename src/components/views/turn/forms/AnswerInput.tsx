import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { labelOf } from '../../../../practice/asking/fields';
import { useKeypad } from './Keypad';
import { write, type FormProps } from './formProps';
import styles from './styles.module.css';

interface Props extends Omit<ComponentProps<'input'>, 'form'> {
  readonly form: FormProps;
  readonly field: string;
  /** A tap keeps its text, to be added to. */
  readonly appends?: boolean;
  /** The characters that the page's keys write over, where that is not all or the end. */
  readonly span?: readonly [start: number, end: number];
}

/** A field for the page's keys and for a real keyboard alike. It has the focus while it is active. */
export function AnswerInput({ form, field, appends, span, ...rest }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const active = form.active?.field === field ? form.active : null;
  const { pinned } = form.display;
  const activate = (): void => form.activate(field, !appends);
  const [start, end] = span ?? [];

  useEffect(() => {
    const node = input.current;
    if (!node || !active || active.unfocused) return;
    node.focus({ preventScroll: pinned });
    if (active.overwrite) return node.select();
    if (start !== undefined && end !== undefined) node.setSelectionRange(start, end);
    // The end of a long route stays in view.
    if ((node.selectionEnd ?? 0) >= node.value.length - 1) node.scrollLeft = node.scrollWidth;
  }, [active, pinned, start, end]);

  return (
    <input
      ref={input}
      name={field}
      className={styles.input}
      inputMode={useKeypad() ? 'none' : 'decimal'}
      autoComplete="off"
      aria-label={labelOf(field)}
      aria-invalid={form.wrong.has(field)}
      aria-describedby={active ? form.messageId : undefined}
      data-active={active ? '' : undefined}
      value={form.answer[field] ?? ''}
      onFocus={active ? undefined : activate}
      onClick={activate}
      // WebKit would put its caret in the text after the click has selected it.
      onMouseUp={appends ? undefined : (event) => event.preventDefault()}
      onChange={(event) => write(form, field, event.target.value)}
      {...rest}
    />
  );
}
