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
}

/** A field for the page's keys and for a real keyboard alike. It has the focus while in hand. */
export function HandInput({ form, field, grows, ...rest }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const hand = form.hand?.field === field ? form.hand : null;
  const { pinned } = form.display;
  const take = (): void => form.onHand({ field, fresh: !grows });

  useEffect(() => {
    const node = input.current;
    if (!node || !hand || hand.idle) return;
    node.focus({ preventScroll: pinned });
    if (hand.fresh) return node.select();
    // A stop that was just picked waits for its weight, and the end of a long route stays in view.
    const { length } = node.value;
    if (node.value.endsWith('()')) node.setSelectionRange(length - 1, length - 1);
    if ((node.selectionEnd ?? 0) >= length - 1) node.scrollLeft = node.scrollWidth;
  }, [hand, pinned]);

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
