import type { Root } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import type { Node } from 'unist';
import { visit } from 'unist-util-visit';

/** A widget's tag, and the module of src/components that exports it under that name. */
export const WIDGETS: Readonly<Partial<Record<string, string>>> = {
  Beyond999: 'lessons/Beyond999',
  BookFigure: 'lessons/BookFigure',
  Check: 'lessons/Check',
  CornerRoutes: 'lessons/EqualRoutes',
  CoursePath: 'site/Home/CoursePath',
  Criteria: 'lessons/Criteria',
  EqualRoutes: 'lessons/EqualRoutes',
  FlowchartFigure: 'lessons/FlowchartFigure',
  Hero: 'site/Home',
  LessonTask: 'lessons/LessonTask',
  MailMap: 'views/MailMap',
  OneWayExample: 'lessons/OneWayExample',
  Player: 'lessons/LessonPlayer',
  Proof: 'lessons/Proof',
  RisingWater: 'lessons/RisingWater',
  RouteList: 'lessons/StepTables',
  RouteReader: 'lessons/RouteReader',
  RouteTree: 'lessons/RouteTree',
  StepTables: 'lessons/StepTables',
  TwoTrees: 'lessons/TwoTrees',
};

function isTag(node: Node): node is MdxJsxFlowElement | MdxJsxTextElement {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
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

/**
 * Imports the widgets that a page uses, so that it downloads no others and its author writes no
 * import. Each goes inside a `Boundary`.
 */
export function remarkWidgets(): (tree: Root) => void {
  return (tree) => {
    const used = new Map<string, string>();
    visit(tree, (node, index, parent) => {
      if (!isTag(node) || !node.name || !parent || index === undefined) return;
      const module = WIDGETS[node.name];
      if (!module) return;
      used.set(node.name, module);
      parent.children[index] = {
        ...node,
        name: 'Boundary',
        attributes: [],
        children: [node],
      } as typeof node;
    });
    for (const [name, module] of used) tree.children.push(importOf(name, module));
  };
}
