import type { Element } from 'hast';
import type { Code, Root } from 'mdast';
import { readFileSync } from 'node:fs';
import { normalizeTokens, Prism } from 'prism-react-renderer';
import { visit } from 'unist-util-visit';

/** A block marked `source=path#name` shows that `// #region` of the file. */
function sourceOf({ meta, value }: Code): { path?: string; code: string } {
  const [, path, name] = /source=(\S+)#(\w+)/.exec(meta ?? '') ?? [];
  if (!path) return { code: value };
  const region = new RegExp(`// #region ${name}\\r?\\n(.*?)\\s*// #endregion`, 's');
  const [, code] = region.exec(readFileSync(path, 'utf8')) ?? [];
  if (!code) throw new Error(`${path} has no region ${name}.`);
  return { path, code };
}

function element(
  tagName: string,
  properties: Element['properties'],
  children: Element['children'],
): Element {
  return { type: 'element', tagName, properties, children };
}

const COLOURED = ['comment', 'keyword', 'string', 'number'];

/** Fills code blocks and colours them during the build, so that no page has to load Prism. */
export function remarkCode(): (tree: Root) => void {
  return (tree) =>
    visit(tree, 'code', (node, index = 0, parent) => {
      const { path, code } = sourceOf(node);
      const grammar = Prism.languages[node.lang ?? ''] ?? {};
      const lines = normalizeTokens(Prism.tokenize(code, grammar)).map((tokens) => {
        const parts = tokens.map(({ types, content, empty }): Element['children'][number] => {
          const text = { type: 'text', value: empty ? '' : content } as const;
          const kind = COLOURED.find((each) => types.includes(each));
          return kind ? element('span', { className: [`code-${kind}`] }, [text]) : text;
        });
        return element('span', { className: ['code-line'] }, [
          ...parts,
          { type: 'text', value: '\n' },
        ]);
      });
      const data = {
        hName: 'pre',
        hProperties: { dataFile: path },
        hChildren: [element('code', {}, lines)],
      };
      parent?.children.splice(index, 1, { type: 'paragraph', children: [], data });
    });
}
