import type { HTMLAttributes, ReactNode } from 'react';
import type { Part, Rich } from '../../../text/rich';
import styles from './styles.module.css';

/** Signs, numbers and brackets that continue a formula. A plain `strong` result is one too. */
interface Signs {
  readonly signs: string;
  readonly bold?: true;
}

type Font = Pick<HTMLAttributes<Element>, 'className' | 'style'>;

const CONTINUATION = /^(?:\s[=+−<>≥]\s?|−?\d+(?:,\d+)?(?![\p{L}\d])|[∞…]|,\s(?=[\d…]|$)|\($)+/u;

/** The room that KaTeX leaves for a letter's slant, in ems. */
const SLANTS: Partial<Record<string, number>> = { P: 0.139, B: 0.05, j: 0.057, k: 0.031, l: 0.02 };

/** Separates the signs that follow each symbol from the words. */
function withSigns(text: Rich): (Part | Signs)[] {
  const parts: (Part | Signs)[] = [];
  let formula = '';
  for (let at = 0; at < text.length; at++) {
    let part = text[at];
    if (typeof part === 'string') {
      while (typeof text[at + 1] === 'string') part += text[++at] as string;
      const closes = formula.includes('(') && part.startsWith(')');
      const signs = formula && (closes ? ')' : (CONTINUATION.exec(part)?.[0] ?? ''));
      if (signs) parts.push({ signs });
      parts.push(part.slice(signs.length));
      formula = signs === part ? formula + signs : '';
    } else if ('letter' in part) {
      parts.push(part);
      formula += part.letter;
    } else {
      const continues =
        formula && !part.look && CONTINUATION.exec(part.strong)?.[0] === part.strong;
      parts.push(continues ? { signs: part.strong, bold: true } : part);
      formula = '';
    }
  }
  return parts;
}

/** An index tucks under its letter's slant. */
function italic(letter: string, index?: string): Font {
  return {
    className: styles.italic,
    style: { letterSpacing: `${index ? 0 : (SLANTS[letter] ?? 0)}em` },
  };
}

/** A vertex's name keeps the text's font, unless it is a number. */
function indexFont(index: string): Font {
  if (/^[i-l]$/.test(index)) return italic(index);
  return /^\d+$/.test(index) ? { className: styles.upright } : {};
}

/** Sets formulas as KaTeX does, without loading KaTeX itself into the page. */
export function RichText({ text }: { readonly text: Rich }): ReactNode {
  return withSigns(text).map((part, at) => {
    if (typeof part === 'string') return part;
    if ('strong' in part) {
      return (
        <strong key={at} className={part.look && styles[part.look]} data-of={part.of?.join(' ')}>
          {part.strong}
        </strong>
      );
    }
    if ('signs' in part) {
      const Tag = part.bold ? 'strong' : 'span';
      return (
        <Tag key={at} className={styles.signs}>
          {part.signs}
        </Tag>
      );
    }
    const [letter, prime] = part.letter;
    return (
      <span key={at} className={styles.symbol}>
        <i {...italic(letter, part.index)}>{letter}</i>
        {prime && <sup className={styles.upright}>{prime}</sup>}
        {part.index && <sub {...indexFont(part.index)}>{part.index}</sub>}
      </span>
    );
  });
}

/** The same inside an SVG `text`. */
export function RichSpans({ text }: { readonly text: Rich }): ReactNode {
  return withSigns(text).map((part, at) => {
    if (typeof part === 'string') return part;
    if ('strong' in part) return part.strong;
    if ('signs' in part) {
      return (
        <tspan key={at} className={styles.signs}>
          {part.signs}
        </tspan>
      );
    }
    const [letter, prime] = part.letter;
    return (
      <tspan key={at} className={styles.symbol}>
        <tspan {...italic(letter, part.index)}>{letter}</tspan>
        {/* Firefox has no baseline-shift, so an invisible character moves the line back up. */}
        {part.index && (
          <tspan fontSize="0.7em">
            {prime && (
              <tspan className={styles.upright} dx="0.198em" dy="-0.519em">
                {prime}
              </tspan>
            )}
            <tspan
              {...indexFont(part.index)}
              dx={prime && '-0.473em'}
              dy={prime ? '0.889em' : '0.214em'}
            >
              {part.index}
            </tspan>
            <tspan dy={prime ? '-0.37em' : '-0.214em'}>{'\u200a'}</tspan>
          </tspan>
        )}
      </tspan>
    );
  });
}
