import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';

interface Props extends ComponentProps<'div'> {
  /** When this changes, the lit row or block is scrolled into the pane's view; with none, its top. */
  readonly follows: unknown;
}

/** A box of fixed height that scrolls itself, and never the page. */
export function Pane({ follows, ...rest }: Props): ReactNode {
  const pane = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = pane.current;
    const lit = box?.querySelector('[data-block][data-lit], [aria-current]');
    if (!box || box.scrollHeight <= box.clientHeight) return;
    if (!lit) {
      box.scrollTop = 0;
      return;
    }
    const outer = box.getBoundingClientRect();
    const inner = lit.getBoundingClientRect();
    box.scrollTop += inner.top + inner.height / 2 - (outer.top + outer.height / 2);
  }, [follows]);
  return <div ref={pane} tabIndex={0} {...rest} />;
}
