import type { Root } from 'mdast';
import { bookSetup } from '../networks/ready/book';
import { reliefOf } from '../networks/setup';
import { EVERYWHERE, widgetsOn } from './widgets';

/** The tags that a page's source uses and must import, each with its module. */
export function widgetsIn(source: string): (readonly [name: string, module: string])[] {
  return Object.entries(widgetsOn(reliefOf(bookSetup(false)))).flatMap(([module, tags]) =>
    Object.keys(tags)
      .filter((name) => module !== EVERYWHERE && new RegExp(`<${name}\\b`).test(source))
      .map((name) => [name, module] as const),
  );
}

function importOf(name: string, module: string): Root['children'][number] {
  const identifier = { type: 'Identifier', name } as const;
  return {
    type: 'mdxjsEsm',
    value: '',
    data: {
      estree: {
        type: 'Program',
        sourceType: 'module',
        body: [
          {
            type: 'ImportDeclaration',
            specifiers: [{ type: 'ImportSpecifier', imported: identifier, local: identifier }],
            source: { type: 'Literal', value: `@site/src/components/${module}` },
            attributes: [],
          },
        ],
      },
    },
  };
}

/** Imports the widgets that a page uses, so that it downloads no others and its author writes no import. */
export function remarkWidgets(): (tree: Root, file: { readonly value: unknown }) => void {
  return (tree, { value }) => {
    tree.children.push(...widgetsIn(String(value)).map(([name, module]) => importOf(name, module)));
  };
}
