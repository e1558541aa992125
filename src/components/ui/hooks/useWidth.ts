import { useLayoutEffect, useState, type RefObject } from 'react';

/** The element's width in whole pixels; `guess` on the server and while hydrating. */
export function useWidth(element: RefObject<Element | null>, guess: number): number {
  const [width, setWidth] = useState(guess);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setWidth(Math.floor(contentRect.width) || guess),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, guess]);
  return width;
}
