// Gives a lesson's terms and symbols their meanings from the page of notation, their only home.
import type { PhrasingContent, Root } from 'mdast';
import { readFileSync } from 'node:fs';
import type { Node, Parent } from 'unist';
import { SKIP, visit } from 'unist-util-visit';
import { attributeOf, isTag } from './tags';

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

function termOf(meaning: string, children: PhrasingContent[]): PhrasingContent {
  const attributes = [{ type: 'mdxJsxAttribute', name: 'meaning', value: meaning } as const];
  return { type: 'mdxJsxTextElement', name: 'Term', attributes, children };
}

/** `<Term of="…">` names a term by its first words. A lone symbol in a beat needs no tag. */
export function remarkTerms(): (tree: Root) => void {
  const meanings = readMeanings();
  return (tree) =>
    visit(tree, (beat: Node) => {
      if (!isTag(beat, 'Beat')) return undefined;
      visit(beat as Parent, (node: Node, index = 0, parent?: Parent) => {
        // An option is a button already.
        if (node.type === 'heading' || ('name' in node && node.name === 'Option')) return SKIP;
        const ofSymbol =
          node.type === 'inlineMath' && 'value' in node && meanings.get(String(node.value));
        if (ofSymbol && parent) {
          parent.children[index] = termOf(ofSymbol, [node as PhrasingContent]);
        }
        if (!isTag(node, 'Term')) return ofSymbol ? SKIP : undefined;
        const start = String(attributeOf(node, 'of'));
        const [, meaning] = [...meanings].find(([term]) => term.startsWith(start)) ?? [];
        if (!meaning) {
          throw new Error(`Line ${node.position?.start.line}: ${NOTATION} has no term "${start}".`);
        }
        node.attributes = [{ type: 'mdxJsxAttribute', name: 'meaning', value: meaning }];
        return SKIP;
      });
      return SKIP;
    });
}
