// The lessons as their sources have them.
import { createProcessor } from '@mdx-js/mdx';
import { readdirSync, readFileSync } from 'node:fs';
import remarkMath from 'remark-math';
import { parse } from 'yaml';
import { setupOf as exampleOf } from '../../src/networks/ready/examples';

const parser = createProcessor({ remarkPlugins: [remarkMath] });

/** The checks and questions, each with the network that its beat is `on`. */
function tagsOf(node, on?) {
  const valueOf = ({ value }) =>
    typeof value === 'string' ? value : value === null || JSON.parse(value.value);
  if (node.name === 'Check' || node.name === 'Question') {
    return [
      { ...Object.fromEntries(node.attributes.map((each) => [each.name, valueOf(each)])), on },
    ];
  }
  const own = node.attributes?.find(({ name }) => name === 'on')?.value;
  return node.children?.flatMap((child) => tagsOf(child, own ?? on)) ?? [];
}

function readLesson(source) {
  const [, head, body] = /^---\n(.*?)\n---\n(.*)$/s.exec(source);
  const tags = tagsOf(parser.parse(body.replace(/ \{#\S+\}$/gm, '')));
  return {
    position: parse(head).sidebar_position,
    network: parse(head).network,
    unit: /<Lesson[^>]* unit\b/.test(body),
    beyond: parse(head).beyond === true,
    // Some beat shows the page's own network.
    editable: /^<Beat(?!.* (on=|picture=|wide))/m.test(body),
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

/** The network that a check is asked on, while the page has `page`. */
export function setupOf({ network = 'book', unit }, { on }, page = exampleOf(network, unit)) {
  return on ? exampleOf(on, on === 'book' && unit) : page;
}
