// A lesson's text must stay true when the reader edits the network.
import type { Root } from 'mdast';
import type { Node } from 'unist';
import { SKIP, visit } from 'unist-util-visit';
import { attributesOf, failAt, isTag } from './tags';

/** The numbers that are not the network's: references, years, the book's 999 and the switch's name. */
const REFERENCES =
  /((бло|кро|уро)(к|ку|ки|ці)|рис\.|таблиц\S+)\s\d+(\.\d+)?((–|, | і )\d+(\.\d+)?)*|\d{4} року|999|Усі ваги = 1/gi;
/** And in maths, those of the general rule: P = 0, n − 1, j = 1, 2, …, n². */
const GENERAL = /P_i = 0|n - 1|1, 2, \\ldots|\^2|999/g;

/** They state facts of the book's example, whatever the reader has changed. */
const BOOK_FACTS = ['Weight', 'Checked', 'LastStep', 'Length', 'Path'];

const ADVICE = 'Compute the sentence, or mark its beat on="book"';

function typedNumber(node: Node): string | undefined {
  if (isTag(node, ...BOOK_FACTS)) return `<${node.name}>`;
  if (!('value' in node) || !['text', 'inlineMath', 'math'].includes(node.type)) return undefined;
  return /\d+/.exec(
    String(node.value).replace(node.type === 'text' ? REFERENCES : GENERAL, ''),
  )?.[0];
}

/** Fails the build on a number of the network in a beat that follows the reader's edits, and on a repeated id. */
export function remarkBeats(): (tree: Root) => void {
  return (tree) => {
    const ids = new Set<unknown>();
    visit(tree, (beat: Node) => {
      if (!isTag(beat, 'Beat')) return undefined;
      const { id, on } = attributesOf(beat);
      if (ids.has(id)) failAt(beat, `the id "${String(id)}" is already taken`);
      ids.add(id);
      if (on !== undefined) return SKIP;
      visit(beat, (node: Node) => {
        const number = typedNumber(node);
        if (number === undefined) return;
        failAt(node, `${number} would turn false after an edit. ${ADVICE}`);
      });
      return SKIP;
    });
  };
}
