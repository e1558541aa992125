// Validates each tag's attributes, and poses each check, on the network of its beat.
import type { Root } from 'mdast';
import { isDeepStrictEqual } from 'node:util';
import type { Node, Parent } from 'unist';
import * as v from 'valibot';
import { finalTable, walkStep } from '../algorithm';
import { faultOf } from '../networks/network';
import { setupOf, type Example } from '../networks/ready/examples';
import { reliefOf, type Setup } from '../networks/setup';
import { questionOf, runOn, type Ask } from '../practice/checks/check';
import * as QUESTIONS from '../practice/questions';
import { attributesOf, type Tag } from './tags';
import { ExampleName, widgetsOn } from './widgets';

const Sketch = v.strictObject({
  start: v.number(),
  places: v.array(v.strictTuple([v.number(), v.number()])),
  edges: v.array(v.strictTuple([v.number(), v.number(), v.number()])),
});

function parse<T>(schema: v.GenericSchema<unknown, T>, input: unknown): T {
  const { success, output, issues } = v.safeParse(schema, input);
  if (success) return output;
  const [issue] = issues;
  const name = v.getDotPath(issue);
  if (issue.expected === 'never') throw new Error(`there is no attribute \`${name}\``);
  if (issue.input === undefined) throw new Error(`\`${name}\` is missing`);
  throw new Error(name ? `\`${name}\`: ${issue.message}` : issue.message);
}

function exampleIn(written: unknown = 'book'): Example {
  if (typeof written === 'string') return parse(ExampleName, written);
  const sketch = parse(Sketch, written);
  const setup = setupOf(sketch, false);
  const fault = faultOf(setup.network);
  if (fault) throw new Error(fault);
  const table = finalTable(reliefOf(setup));
  if (table.length > sketch.places.length) {
    throw new Error('an edge ends at a vertex with no place');
  }
  if (table.some(({ weight }) => weight === null)) throw new Error('a vertex cannot be reached');
  return sketch;
}

function poseAsWritten(setup: Setup, ask: unknown, written: object): void {
  const question = questionOf(parse(v.picklist(Object.keys(QUESTIONS) as Ask['ask'][]), ask));
  const options = parse(question.options, written);
  const run = runOn(setup);
  const nearest = question.nearest?.(run, options) ?? options;
  if (!isDeepStrictEqual(nearest, options)) {
    throw new Error(`this network would have it asked with ${JSON.stringify(nearest)}`);
  }
  const turn = question.pose(run, options);
  if ('nothing' in turn) throw new Error(`there is nothing to ask. ${turn.nothing}`);
}

function checkTag(name: string, attributes: Record<string, unknown>, setup: Setup): void {
  const relief = reliefOf(setup);
  const entries = Object.values(widgetsOn(relief)).find((tags) => name in tags)?.[name];
  if (!entries) throw new Error('there is no such tag');
  if (name === 'Check') {
    const { id, ask, was, ...options } = attributes;
    parse(v.strictObject(entries), { id, ask });
    if (was) poseAsWritten(setup, ask, { ...options, ...was });
    return poseAsWritten(setup, ask, options);
  }
  const { step, block } = parse(v.strictObject(entries), attributes);
  if (block === undefined) return;
  const at = step === 'last' ? relief.stepCount : Number(step);
  const visits = at <= relief.stepCount ? walkStep(relief, at) : [];
  if (!visits.some((visit) => visit.block === block)) throw new Error('its step has no such block');
}

const isComponent = (node: Node): node is Tag & { name: string } =>
  'name' in node && /^[A-Z]/.test(String(node.name));

interface Page {
  readonly data: { readonly frontMatter?: { readonly network?: unknown } };
}

/** Fails the build on a tag that would not show what its author wrote. */
export function remarkTags(): (tree: Root, page: Page) => void {
  function within<T>(where: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new Error(`${where}: ${(error as Error).message}.`, { cause: error });
    }
  }

  function visit(node: Node, outer: Example, outerUnit: boolean): void {
    let [example, unit] = [outer, outerUnit];
    if (isComponent(node)) {
      within(`Line ${node.position?.start.line}, <${node.name}>`, () => {
        const attributes = attributesOf(node);
        if (node.name === 'Lesson') unit = attributes.unit === true;
        if (attributes.on !== undefined) example = exampleIn(attributes.on);
        // As in Lesson/beats.ts, only the book's example follows a lesson's unit weights.
        if (attributes.on !== undefined && example !== 'book') unit = false;
        if (attributes.real) unit = false;
        checkTag(node.name, attributes, setupOf(example, unit));
      });
    }
    for (const child of (node as Partial<Parent>).children ?? []) visit(child, example, unit);
  }

  return (tree, { data }) => {
    const example = within('The `network`', () => exampleIn(data.frontMatter?.network));
    visit(tree, example, false);
  };
}
