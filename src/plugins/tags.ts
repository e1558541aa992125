import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import type { Node } from 'unist';

export type Tag = MdxJsxFlowElement | MdxJsxTextElement;

export function isTag(node: Node | undefined, ...names: string[]): node is Tag {
  return node !== undefined && 'name' in node && names.includes(String(node.name));
}

/** As the component gets them. An expression that is not JSON, such as a tag, is left as its node. */
export function attributesOf({ attributes }: Tag): Record<string, unknown> {
  function valueOf({ value }: Tag['attributes'][number]): unknown {
    if (typeof value === 'string' || !value) return value ?? true;
    try {
      return JSON.parse(value.value);
    } catch {
      return value;
    }
  }
  return Object.fromEntries(
    attributes.map((each) => ['name' in each ? each.name : '...', valueOf(each)]),
  );
}

/** Fails the build, and tells the page's author where. */
export function failAt(node: Node, fault: string): never {
  throw new Error(`Line ${node.position?.start.line}: ${fault}.`);
}
