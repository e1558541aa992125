import type { ReactNode } from 'react';
import type { Rich } from '../../../text/rich';
import styles from './styles.module.css';

/** Sets symbols in KaTeX's fonts, without loading KaTeX itself into the page. */
export function RichText({ text }: { readonly text: Rich }): ReactNode {
  return text.map((part, at) => {
    if (typeof part === 'string') return part;
    if ('strong' in part) {
      return (
        <strong key={at} className={part.look && styles[part.look]} data-of={part.of?.join(' ')}>
          {part.strong}
        </strong>
      );
    }
    return (
      <span key={at} className={styles.symbol}>
        <i>{part.letter[0]}</i>
        {part.letter.length > 1 && <span className={styles.prime}>{part.letter.slice(1)}</span>}
        {part.index && <sub>{isLetter(part.index) ? <i>{part.index}</i> : part.index}</sub>}
      </span>
    );
  });
}

/** The same inside an SVG `text`. */
export function RichSpans({ text }: { readonly text: Rich }): ReactNode {
  return text.map((part, at) => {
    if (typeof part === 'string') return part;
    if ('strong' in part) return part.strong;
    return (
      <tspan key={at} className={styles.symbol}>
        <tspan className={styles.italic}>{part.letter[0]}</tspan>
        {part.letter.length > 1 && (
          <tspan dx="2.5" dy="-1">
            {part.letter.slice(1)}
          </tspan>
        )}
        {/* Firefox has no baseline-shift, so an invisible character moves the line back up. */}
        {part.index && (
          <>
            <tspan className={styles.italic} dy="3" fontSize="0.75em">
              {part.index}
            </tspan>
            <tspan dy="-3">{'\u200a'}</tspan>
          </>
        )}
      </tspan>
    );
  });
}

function isLetter(index: string): boolean {
  return /^[a-z]$/.test(index);
}
