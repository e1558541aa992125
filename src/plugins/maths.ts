import type { LoadContext, Plugin } from '@docusaurus/types';
import type { Element, Nodes, Root } from 'hast';
import metrics from 'katex/src/fontMetricsData.js';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import type { AtRule } from 'postcss';
import subsetFont from 'subset-font';
import { CONTINUE, SKIP, visit } from 'unist-util-visit';
import { shortHash } from './shortHash';
import { isTag } from './tags';

interface Reported {
  readonly messages: readonly { source?: string; line?: number; cause?: unknown }[];
}

const SYMBOL_CLASSES = ['mord', 'mbin', 'mrel', 'mopen', 'mclose', 'mpunct', 'minner', 'mop'];

/** All that the site ships of KaTeX's fonts, for ui/RichText too. U+E020 is the stroke of ≠. */
const SIGNS = {
  'Math-Italic': 'BOPdijklmnv',
  'Main-Regular': ' \u00a00123456789+−⋅=<>≥\ue020(),′∞…log',
};

const OTHER_FACES = /\b(math(?!normal)|text(bf|it|sf|tt)|boldsymbol|amsrm|delimsizing|op-symbol)/;

const faceOf = (classes: string | string[]): keyof typeof SIGNS =>
  classes.includes('mathnormal') ? 'Math-Italic' : 'Main-Regular';

/** Fails the build on a formula that rehype-katex would print in red, or that our fonts cannot draw. */
export function rehypeFailOnMathsError(): (tree: Root, file: Reported) => void {
  return (tree, { messages }) => {
    const error = messages.find(({ source }) => source === 'rehype-katex');
    if (error) throw new Error(`Bad maths on line ${error.line}: ${String(error.cause)}`);
    visit(tree, 'element', (formula) => {
      if (String(formula.properties.className) !== 'katex-html') return;
      visit(formula, 'text', ({ value }, _, parent) => {
        const classes = parent?.type === 'element' ? String(parent.properties.className) : '';
        if (OTHER_FACES.test(classes)) {
          throw new Error(`"${value}" needs a font that src/plugins/maths.ts does not ship.`);
        }
        const face = faceOf(classes);
        // No font of KaTeX's has Cyrillic, or its zero-width space.
        const signs = value.match(/[^\p{sc=Cyrillic}\u200b]/gu);
        const sign = signs?.find((each) => !SIGNS[face].includes(each));
        if (sign) throw new Error(`Add "${sign}" to SIGNS['${face}'] in src/plugins/maths.ts.`);
      });
    });
  };
}

/** A formula, bare or as a term. */
const isFormula = (node: Nodes): boolean =>
  node.type === 'element'
    ? String(node.properties.className) === 'katex'
    : isTag(node, 'Term') && node.children.some(isFormula);

/** Keeps a comma or a full stop on the same line as the formula before it. */
export function rehypeKeepPunctuation(): (tree: Root) => void {
  return (tree) =>
    visit(tree, (formula, index = 0, parent) => {
      const next = parent?.children[index + 1];
      if (!parent || !isFormula(formula) || next?.type !== 'text') return CONTINUE;
      const [marks] = /^[.,;:?!)]+/.exec(next.value) ?? [];
      if (!marks) return SKIP;
      next.value = next.value.slice(marks.length);
      parent.children[index] = {
        type: 'element',
        tagName: 'span',
        properties: { className: ['nowrap'] },
        children: [formula as Element, { type: 'text', value: marks }],
      };
      return SKIP;
    });
}

/** Spells out the formulas of terms and options, since a button takes no name from MathML. */
export function rehypeNameFormulas(): (tree: Root) => void {
  function name(node: Nodes): typeof SKIP | undefined {
    if (isTag(node, 'Why')) return SKIP;
    if (node.type !== 'element' || node.tagName !== 'math') return undefined;
    const signs: string[] = [];
    visit(node, 'text', ({ value }, _, parent) => {
      if (parent?.type === 'element' && parent.tagName !== 'annotation') signs.push(value);
    });
    node.properties.ariaLabel = signs.join(' ');
    return SKIP;
  }
  return (tree) =>
    visit(tree, (node) => {
      if (isTag(node, 'Term', 'Option')) visit(node, name);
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
      const font = metrics[faceOf(classes)];
      const width = [...first.value].reduce((sum, sign) => sum + font[sign.charCodeAt(0)]?.[4], 0);
      if (Number.isNaN(width)) return;
      properties.style = `display:inline-block;width:${width.toFixed(3)}em;${String(properties.style ?? '')}`;
    });
}

/** A static directory of the site, which `mathsFonts` fills. */
export const MATHS_FONTS = '.docusaurus/maths-fonts';

/**
 * Replaces KaTeX's fonts with two subsets. They are preloaded and far smaller than the stylesheet,
 * so they are there by the first paint.
 */
export async function mathsFonts({ baseUrl }: LoadContext): Promise<Plugin> {
  await rm(MATHS_FONTS, { recursive: true, force: true });
  await mkdir(`${MATHS_FONTS}/assets/fonts`, { recursive: true });
  const options = { targetFormat: 'woff2', noHinting: true } as const;
  const headTags: string[] = [];
  for (const [face, signs] of Object.entries(SIGNS)) {
    const full = await readFile(require.resolve(`katex/dist/fonts/KaTeX_${face}.ttf`));
    const font = await subsetFont(full, signs, options);
    const file = `assets/fonts/${face}-${shortHash(font)}.woff2`;
    await writeFile(`${MATHS_FONTS}/${file}`, font);
    const family = face === 'Math-Italic' ? 'KaTeX_Math;font-style:italic' : 'KaTeX_Main';
    headTags.push(
      `<link rel="preload" as="font" href="${baseUrl}${file}" crossorigin>`,
      `<style>@font-face{font-family:${family};font-display:swap;src:url("${baseUrl}${file}")}</style>`,
    );
  }
  return {
    name: 'maths-fonts',
    getClientModules: () => [require.resolve('katex/dist/katex.min.css')],
    injectHtmlTags: () => ({ headTags }),
    configurePostCss(postCss) {
      const drop = (rule: AtRule): unknown => rule.toString().includes('KaTeX_') && rule.remove();
      postCss.plugins.push({ postcssPlugin: 'no-full-fonts', AtRule: { 'font-face': drop } });
      return postCss;
    },
  };
}
