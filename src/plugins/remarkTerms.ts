// Copies the meanings of terms and symbols from the page of notation, and the words of mistakes
// from the questions.
import type { Paragraph, Root, Strong } from 'mdast';
import { readFileSync } from 'node:fs';
import type { Node, Parent } from 'unist';
import { SKIP, visit } from 'unist-util-visit';
import { MISTAKES } from '../practice/mistakes';
import { attributesOf, failAt, isTag, type Tag } from './tags';

const NOTATION = 'docs/reference/notation.mdx';

/** By each term in lower case, and by each symbol as it is written between dollars. */
function readMeanings(): Map<string, string> {
  const rows = [...readFileSync(NOTATION, 'utf8').matchAll(/^\| (.+?) \| (.+) \|$/gm)];
  return new Map(
    rows.flatMap(([, names, text]) => {
      const meaning = text.replaceAll('`', '');
      const term = /\*\*(.+?)\*\*/.exec(names)?.[1];
      if (term) return [[term.toLowerCase(), `${term} — ${meaning}.`]];
      const sentence = `${meaning[0].toUpperCase()}${meaning.slice(1)}.`;
      return [...names.matchAll(/\$(.+?)\$/g)].map(([, symbol]): [string, string] => [
        symbol,
        sentence,
      ]);
    }),
  );
}

function asAttributes(values: Record<string, string>): Tag['attributes'] {
  return Object.entries(values).map(([name, value]) => ({ type: 'mdxJsxAttribute', name, value }));
}

/**
 * `<Term of="…">` and `<Definition of="…" />` name a term by its first words. A lone symbol in a
 * lesson needs no tag.
 */
export function remarkTerms(): (tree: Root) => void {
  const meanings = readMeanings();

  function meaningOf(tag: Tag): string {
    const start = String(attributesOf(tag).of);
    const [, meaning] = [...meanings].find(([term]) => term.startsWith(start)) ?? [];
    return meaning ?? failAt(tag, `${NOTATION} has no term "${start}"`);
  }

  function definitionOf(tag: Tag): Paragraph {
    const [term, text] = meaningOf(tag).split(/( — .*)/);
    const name: Strong = { type: 'strong', children: [{ type: 'text', value: term }] };
    return { type: 'paragraph', children: [name, { type: 'text', value: text }] };
  }

  function explain(node: Node, index = 0, parent?: Parent): typeof SKIP | undefined {
    // An option is a button already.
    if (node.type === 'heading' || ('name' in node && node.name === 'Option')) return SKIP;
    if (isTag(node, 'Term')) {
      node.attributes = asAttributes({ meaning: meaningOf(node) });
      return SKIP;
    }
    const symbol = node.type === 'inlineMath' && 'value' in node ? String(node.value) : '';
    const meaning = meanings.get(symbol);
    if (!meaning || !parent) return undefined;
    const attributes = asAttributes({ meaning });
    const term = { type: 'mdxJsxTextElement', name: 'Term', attributes, children: [node] };
    parent.children[index] = term;
    return SKIP;
  }

  return (tree) =>
    visit(tree, (node: Node, index = 0, parent?: Parent) => {
      if (isTag(node, 'Beat')) visit(node, explain);
      if (isTag(node, 'Definition') && parent) parent.children[index] = definitionOf(node);
      if (isTag(node, 'Mistake')) {
        const words = JSON.stringify(MISTAKES[String(attributesOf(node).kind)]);
        node.attributes = asAttributes({ words });
      }
    });
}
