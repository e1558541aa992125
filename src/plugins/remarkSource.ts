import type { Root } from 'mdast';
import { readFileSync } from 'node:fs';
import { visit } from 'unist-util-visit';

/** Fills an empty code block marked `source=path#name` with that `// #region` of the file. */
export function remarkSource(): (tree: Root) => void {
  return (tree) =>
    visit(tree, 'code', (node) => {
      const [, path, name] = /source=(\S+)#(\w+)/.exec(node.meta ?? '') ?? [];
      if (!path) return;
      const region = new RegExp(`// #region ${name}\\r?\\n(.*?)\\s*// #endregion`, 's');
      const [, code] = region.exec(readFileSync(path, 'utf8')) ?? [];
      if (!code) throw new Error(`${path} has no region ${name}.`);
      node.value = code;
      node.meta = `title="${path}"`;
    });
}
