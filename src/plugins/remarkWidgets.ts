import { parse } from 'acorn';
import type { Root, RootContent } from 'mdast';
import { bookSetup } from '../networks/ready/book';
import { reliefOf } from '../networks/setup';
import { EVERYWHERE, widgetsOn } from './widgets';

/** The import statements for the tags that a page's source uses. */
export function importsOf(source: string): string {
  const lines = Object.entries(widgetsOn(reliefOf(bookSetup(false)))).flatMap(([module, tags]) =>
    Object.keys(tags)
      .filter((name) => module !== EVERYWHERE && new RegExp(`<${name}\\b`).test(source))
      .map((name) => `import { ${name} } from "@site/src/components/${module}";`),
  );
  return lines.join('\n');
}

/** Imports the widgets that a page uses, so that it downloads no others and its author writes no import. */
export function remarkWidgets(): (tree: Root, file: { readonly value: unknown }) => void {
  return (tree, { value }) => {
    const estree = parse(importsOf(String(value)), { ecmaVersion: 2022, sourceType: 'module' });
    tree.children.push({ type: 'mdxjsEsm', value: '', data: { estree } } as RootContent);
  };
}
