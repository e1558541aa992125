import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { labelOf } from '../../../../practice/asking/fields';
import { useKeypad } from './Keypad';
import { write, type FormProps } from './formProps';
import styles from './styles.module.css';

interface Props extends Omit<ComponentProps<'input'>, 'form'> {
  readonly form: FormProps;
  readonly field: string;
  /** Taking it in hand keeps its text, to be added to. */
  readonly grows?: boolean;
  /** The characters that the page's keys write over, where that is not all or the end. */
  readonly span?: readonly [start: number, end: number];
}

/** A field for the page's keys and for a real keyboard alike. It has the focus while in hand. */
export function HandInput({ form, field, grows, span, ...rest }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const hand = form.hand?.field === field ? form.hand : null;
  const { pinned } = form.display;
  const take = (): void => form.onHand({ field, fresh: !grows });
  const [start, end] = span ?? [];

  useEffect(() => {
    const node = input.current;
    if (!node || !hand || hand.idle) return;
    node.focus({ preventScroll: pinned });
    if (hand.fresh) return node.select();
    if (start !== undefined && end !== undefined) node.setSelectionRange(start, end);
    // The end of a long route stays in view.
    if ((node.selectionEnd ?? 0) >= node.value.length - 1) node.scrollLeft = node.scrollWidth;
  }, [hand, pinned, start, end]);

  return (
    <input
      ref={input}
      name={field}
      className={styles.input}
      inputMode={useKeypad() ? 'none' : 'decimal'}
      autoComplete="off"
      aria-label={labelOf(field)}
      aria-invalid={form.wrong.has(field)}
      aria-describedby={hand ? form.messageId : undefined}
      data-in-hand={hand ? '' : undefined}
      value={form.answer[field] ?? ''}
      onFocus={hand ? undefined : take}
      onClick={take}
      // WebKit would put its caret in the text after the click has selected it.
      onMouseUp={grows ? undefined : (event) => event.preventDefault()}
      onChange={(event) => write(form, field, event.target.value)}
      {...rest}
    />
  );
}
