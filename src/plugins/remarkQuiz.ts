import type { Root } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import type { Node, Parent } from 'unist';
import { visit } from 'unist-util-visit';

type Tag = MdxJsxFlowElement | MdxJsxTextElement;

function isTag(node: Node | undefined, name: string): node is Tag {
  return node !== undefined && 'name' in node && node.name === name;
}

/** What is wrong with a question, for the teacher who wrote it. */
function faultOf({ children: [prompt, ...options] }: Parent): string | null {
  const tags = options.filter((node) => isTag(node, 'Option'));
  if (prompt?.type !== 'paragraph' || tags.length < 2 || tags.length < options.length) {
    return 'a <Question> holds one paragraph, an empty line, then two or more <Option> lines';
  }
  if (tags.some(({ children }) => children.length < 2 || !isTag(children.at(-1), 'Why'))) {
    return 'each <Option> holds its answer and ends with a <Why>';
  }
  const correct = tags.filter(({ attributes }) =>
    attributes.some((each) => 'name' in each && each.name === 'correct'),
  );
  return correct.length === 1 ? null : 'exactly one <Option> is marked `correct`';
}

/** Fails the build on a malformed question. */
export function remarkQuiz(): (tree: Root) => void {
  return (tree) =>
    visit(tree, (node: Node) => {
      const fault = isTag(node, 'Question') && faultOf(node);
      if (fault) throw new Error(`Line ${node.position?.start.line}: ${fault}.`);
    });
}
