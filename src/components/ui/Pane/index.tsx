import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { afterPaint } from '../afterPaint';
import styles from './styles.module.css';

interface Props extends ComponentProps<'div'> {
  /** When this changes, the pane scrolls to its highlighted row or block, or else to its top. */
  readonly follows: unknown;
}

function showLit(box: HTMLElement): void {
  if (box.scrollHeight <= box.clientHeight) return;
  const lit =
    box.querySelector('[data-lit]:is([data-block], tr), [aria-current]') ??
    box.querySelector('[data-written]');
  if (!lit) {
    box.scrollTop = 0;
    return;
  }
  const outer = box.getBoundingClientRect();
  const inner = lit.getBoundingClientRect();
  box.scrollTop += inner.top + inner.height / 2 - (outer.top + outer.height / 2);
}

/** A box of fixed height that scrolls itself, and never the page. */
export function Pane({ follows, className, ...rest }: Props): ReactNode {
  const pane = useRef<HTMLDivElement>(null);
  // Measuring any sooner would make the step wait for a layout.
  useEffect(() => {
    const box = pane.current;
    return box ? afterPaint(() => showLit(box)) : undefined;
  }, [follows]);
  return (
    <div className={className}>
      <div ref={pane} className={styles.scroller} tabIndex={0} {...rest} />
    </div>
  );
}
