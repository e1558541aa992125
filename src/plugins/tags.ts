import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import type { Node } from 'unist';

export type Tag = MdxJsxFlowElement | MdxJsxTextElement;

export function isTag(node: Node | undefined, ...names: string[]): node is Tag {
  return node !== undefined && 'name' in node && names.includes(String(node.name));
}

/** Null for an attribute with no value, and undefined for one that is not there. */
export function attributeOf({ attributes }: Tag, name: string): unknown {
  return attributes.find((each) => 'name' in each && each.name === name)?.value;
}
