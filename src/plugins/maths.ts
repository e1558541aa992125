import type { Plugin } from '@docusaurus/types';
import type { Root } from 'hast';
import metrics from 'katex/src/fontMetricsData.js';
import { CONTINUE, SKIP, visit } from 'unist-util-visit';

interface Reported {
  readonly messages: readonly { source?: string; line?: number; cause?: unknown }[];
}

const SYMBOL_CLASSES = ['mord', 'mbin', 'mrel', 'mopen', 'mclose', 'mpunct', 'minner', 'mop'];

/** rehype-katex only records an error and prints the formula in red; this fails the build. */
export function rehypeFailOnMathsError(): (tree: unknown, file: Reported) => void {
  return (_, { messages }) => {
    const error = messages.find(({ source }) => source === 'rehype-katex');
    if (error) throw new Error(`Bad maths on line ${error.line}: ${String(error.cause)}`);
  };
}

/** Keeps a comma or a full stop on the same line as the formula before it. */
export function rehypeKeepPunctuation(): (tree: Root) => void {
  return (tree) =>
    visit(tree, 'element', (formula, index = 0, parent) => {
      const next = parent?.children[index + 1];
      if (!parent || String(formula.properties.className) !== 'katex' || next?.type !== 'text') {
        return CONTINUE;
      }
      const [marks] = /^[.,;:?!)]+/.exec(next.value) ?? [];
      if (!marks) return SKIP;
      next.value = next.value.slice(marks.length);
      parent.children[index] = {
        type: 'element',
        tagName: 'span',
        properties: { className: ['nowrap'] },
        children: [formula, { type: 'text', value: marks }],
      };
      return SKIP;
    });
}

/**
 * Gives each symbol the width that it has in KaTeX's font, so that no line breaks anew when that
 * font arrives and replaces the system's.
 */
export function rehypeReserveSymbolWidths(): (tree: Root) => void {
  return (tree) =>
    visit(tree, 'element', ({ properties, children: [first, ...others] }) => {
      const classes = String(properties.className).split(',');
      if (!SYMBOL_CLASSES.includes(classes[0]) || first?.type !== 'text' || others.length > 0) {
        return;
      }
      const font = metrics[classes.includes('mathnormal') ? 'Math-Italic' : 'Main-Regular'];
      const width = [...first.value].reduce((sum, sign) => sum + font[sign.charCodeAt(0)]?.[4], 0);
      if (Number.isNaN(width)) return;
      if (first.value === '′') properties.className = [...classes, 'prime'];
      properties.style = `display:inline-block;width:${width.toFixed(3)}em;${String(properties.style ?? '')}`;
    });
}

interface Declaration {
  value: string;
}

interface AtRule {
  toString(): string;
  remove(): void;
}

/** Ornamental alphabets. A formula that asks for one gets the system's letters. */
const UNUSED_FONTS = /KaTeX_(Caligraphic|Fraktur|SansSerif|Script|Typewriter)/;

/**
 * Serves KaTeX's fonts as woff2 files. Left alone, the bundler inlines 14 of them into the
 * stylesheet that every page loads, and copies two more formats of each.
 */
export function mathsFonts(): Plugin {
  return {
    name: 'maths-fonts',
    getClientModules: () => [require.resolve('katex/dist/katex.min.css')],
    configurePostCss(options) {
      options.plugins.push({
        postcssPlugin: 'woff2-only',
        AtRule: {
          'font-face'(rule: AtRule): void {
            if (UNUSED_FONTS.test(rule.toString())) rule.remove();
          },
        },
        Declaration: {
          src(declaration: Declaration): void {
            [declaration.value] = declaration.value.split(',');
          },
          'font-display'(declaration: Declaration): void {
            declaration.value = 'swap';
          },
        },
      });
      return options;
    },
    configureWebpack(config) {
      const rules = config.module?.rules as {
        test?: RegExp;
        use: { options: { limit: number } }[];
      }[];
      const fonts = rules.find(({ test }) => test instanceof RegExp && test.test('font.woff2'));
      if (!fonts) throw new Error('Docusaurus no longer has a rule for fonts.');
      fonts.use[0].options.limit = 1;
      return {};
    },
  };
}
