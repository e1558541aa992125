// The lessons as their sources have them.
import { createProcessor } from '@mdx-js/mdx';
import { readdirSync, readFileSync } from 'node:fs';
import remarkMath from 'remark-math';

const parser = createProcessor({ remarkPlugins: [remarkMath] });

/** The words that a reader passes, and the checks between them. A formula or a fact is one word. */
function piecesOf(node) {
  if (node.name === 'Check' || node.name === 'Question') {
    const values = node.attributes.map(({ name, value }) => [
      name,
      typeof value === 'string' ? value : value === null || JSON.parse(value.value),
    ]);
    return [Object.fromEntries(values)];
  }
  if (node.name === 'Fold') return [];
  if (node.type === 'text') return node.value.match(/[\p{L}\d][^\s]*/gu) ?? [];
  if (node.children?.length > 0) return node.children.flatMap(piecesOf);
  return node.type === 'mdxJsxFlowElement' ? [] : ['word'];
}

function readLesson(source) {
  const [, head, body] = /^---\n(.*?)\n---\n(.*)$/s.exec(source);
  const pieces = piecesOf(parser.parse(body.replace(/ \{#\S+\}$/gm, '')));
  const stretches = [0];
  for (const piece of pieces) {
    if (typeof piece === 'string') stretches[stretches.length - 1]++;
    else stretches.push(0);
  }
  const tags = pieces.filter((piece) => typeof piece !== 'string');
  return {
    position: Number(/sidebar_position: (\d+)/.exec(head)[1]),
    unit: head.includes('unit_weights: true'),
    stretches,
    tags,
    checks: tags.filter(({ ask }) => ask),
  };
}

export const COURSE = readdirSync('docs/lessons')
  .filter((file) => file.endsWith('.mdx'))
  .map((file) => {
    const source = readFileSync(`docs/lessons/${file}`, 'utf8');
    return { id: `lessons/${file.replace('.mdx', '')}`, source, ...readLesson(source) };
  })
  .sort((a, b) => a.position - b.position);
