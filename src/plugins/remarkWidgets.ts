import type { Root } from 'mdast';

/** The modules of src/components, each with the tags that it exports. */
const WIDGETS = {
  'lessons/Check': ['Check'],
  'lessons/Check/Question': ['Question', 'Option', 'Why'],
  'lessons/Lesson': ['Lesson'],
  'lessons/Lesson/Beat': ['Beat'],
  'lessons/LessonEnd': ['LessonEnd'],
  'lessons/OneWayExample': ['OneWayExample'],
  'lessons/prose/Beyond999': ['Beyond999'],
  'lessons/prose/boxes': ['Beyond', 'Recap'],
  'lessons/prose/figures': ['BookFigure', 'FlowchartFigure', 'RouteList', 'Worksheet'],
  'lessons/prose/Told': ['NoWeight', 'Start', 'Told', 'When'],
  'lessons/scenes/Criteria': ['Criteria'],
  'lessons/scenes/later': ['MailMap', 'RisingWater'],
  'lessons/scenes/Proof': ['Proof'],
  'lessons/scenes/RadialAndRing': ['RadialAndRing'],
  'lessons/scenes/routes': ['Reading', 'RouteSum'],
  'lessons/scenes/trees': ['CornerRoutes', 'EqualRoutes', 'SpanningTree', 'Tree'],
  'lessons/scenes/water': ['Water'],
  'site/Home': ['Hero'],
  'site/Home/CoursePath': ['CoursePath'],
  'views/GraphView/Legend': ['Legend'],
};

/** The tags that a page's source uses, each with its module. */
export function widgetsIn(source: string): (readonly [name: string, module: string])[] {
  return Object.entries(WIDGETS).flatMap(([module, names]) =>
    names
      .filter((name) => new RegExp(`<${name}\\b`).test(source))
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
