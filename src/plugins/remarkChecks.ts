import type { Root } from 'mdast';
import type { Node, Parent } from 'unist';
import { visit } from 'unist-util-visit';
import { attributesOf, failAt, isTag, type Tag } from './tags';

/** What is wrong with a question, for the teacher who wrote it. */
function faultOf({ children: [prompt, ...options] }: Parent): string | null {
  const tags = options.filter((node) => isTag(node, 'Option'));
  if (prompt?.type !== 'paragraph' || tags.length < 2 || tags.length < options.length) {
    return 'a <Question> holds one paragraph, an empty line, then two or more <Option> lines';
  }
  if (tags.some(({ children }) => children.length < 2 || !isTag(children.at(-1), 'Why'))) {
    return 'each <Option> holds its answer and ends with a <Why>';
  }
  const correct = tags.filter((tag) => attributesOf(tag).correct);
  return correct.length === 1 ? null : 'exactly one <Option> is marked `correct`';
}

/** Readers' answers are stored under it. */
function idOf({ attributes: [first] }: Tag): string | null {
  const id = first?.type === 'mdxJsxAttribute' && first.name === 'id' && first.value;
  return typeof id === 'string' && /^[a-z\d-]+$/.test(id) ? id : null;
}

/** Fails the build on a malformed check or question. */
export function remarkChecks(): (tree: Root) => void {
  return (tree) => {
    const ids = new Set<string>();
    visit(tree, (node: Node) => {
      if (!isTag(node, 'Question', 'Check')) return;
      const id =
        idOf(node) ?? failAt(node, 'the first attribute is an id, such as id="next-vertex"');
      if (ids.has(id)) failAt(node, `the id "${id}" is already taken`);
      ids.add(id);
      const fault = node.name === 'Question' && faultOf(node);
      if (fault) failAt(node, fault);
    });
  };
}
