// Every tag that a page may use: its module in src/components, and the attributes that it takes.
import * as v from 'valibot';
import { measureRoute, type Relief } from '../algorithm';
import { EXAMPLES } from '../networks/ready/examples';
import { routeNear, endOf } from '../practice/asking/options';
import { MISTAKE_KINDS } from '../practice/mistakes';
import { PROOF_POINTS } from '../text/lessons/proof';

/** Tags that theme/MDXComponents.ts gives to every page, so they need no import. */
export const EVERYWHERE = '';

export const ExampleName = v.picklist(Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]);

/** What a beat can highlight or reveal: vertices, kinds of number, marks, columns and the switch. */
const SIGNS =
  'start unreached unchecked neighbours weights heights routes 999 written B_i * P_i B_k switch';
const Signs = v.optional(
  v.pipe(
    v.string(),
    v.check(
      (list) => list.split(' ').every((sign) => SIGNS.split(' ').includes(sign)),
      `the signs are ${SIGNS}`,
    ),
  ),
);

/** Vertices, steps and routes must be those of `relief`, the run that the tag stands on. */
export function widgetsOn(relief: Relief): Record<string, Record<string, v.ObjectEntries>> {
  const whole = (from: number, to: number): v.GenericSchema<number> =>
    v.pipe(v.number(), v.integer(), v.minValue(from), v.maxValue(to));
  const flag = v.optional(v.boolean());
  const step = whole(0, relief.stepCount);
  const vertex = v.picklist(relief.graph.vertices);
  const far = v.pipe(
    vertex,
    v.check((to) => endOf(routeNear(relief, to)) === to, 'its route has no stop on the way'),
  );
  const stops = v.pipe(
    v.string(),
    v.check((via) => measureRoute(relief.graph, via.split(' ')) !== null, 'there is no such route'),
  );
  const chart = v.picklist(['2.5', '2.6']);
  const route = { unit: flag, to: v.optional(vertex), via: v.optional(stops) };
  const id = v.string();
  const outside = { lesson: v.optional(v.string()), unit: flag };
  return {
    [EVERYWHERE]: {
      Term: { of: v.string() },
      Definition: { of: v.string() },
      Weight: { unit: flag, of: vertex, step: v.optional(step) },
      Checked: { unit: flag, step },
      LastStep: { unit: flag },
      Length: route,
      Path: { ...route, distances: flag },
    },
    // Its other attributes are the options of its question.
    'lessons/Check': { Check: { id, ask: v.string() } },
    'lessons/Check/Question': { Question: { id }, Option: { correct: flag }, Why: {} },
    'lessons/Lesson': {
      Lesson: {
        unit: flag,
        table: flag,
        noSwitch: flag,
        firstNeighbour: v.optional(vertex),
        flowchart: v.optional(chart),
        firstTable: v.optional(v.number()),
        totalFrom: v.optional(step),
      },
    },
    'lessons/Lesson/Beat': {
      Beat: {
        id: v.pipe(id, v.regex(/^[a-z][a-z\d-]*$/)),
        name: v.string(),
        was: v.optional(v.string()),
        lit: Signs,
        along: v.optional(stops),
        brings: Signs,
        real: flag,
        // With unit weights, a reader's run may take more steps than the example's.
        step: v.optional(v.union([whole(0, relief.graph.vertices.length - 1), v.literal('last')])),
        block: v.optional(whole(1, 8)),
        on: v.optional(ExampleName),
        picture: v.optional(v.unknown()),
        caption: v.optional(v.string()),
        anchor: v.optional(v.string()),
        again: flag,
        table: flag,
        wide: v.optional(v.union([v.literal(true), v.literal('phone')])),
        live: flag,
        still: flag,
        veiled: flag,
      },
    },
    'lessons/LessonEnd': { LessonEnd: {} },
    'lessons/prose/Beyond999': { Beyond999: { from: v.string() } },
    'lessons/prose/boxes': { Beyond: {}, Note: { title: v.string() }, OnScreen: {}, Recap: {} },
    'lessons/prose/figures': {
      BookFigure: {},
      ChosenWeights: {},
      FlowchartFigure: { number: chart },
      RouteList: { ...outside, number: v.string() },
      Worksheet: { ...outside, firstTable: v.optional(v.number()) },
    },
    'lessons/prose/Told': {
      Contest: {},
      NoWeight: {},
      Start: {},
      Told: { sums: flag },
      When: { unit: v.boolean() },
    },
    'lessons/scenes/Challenge': { Challenge: { edge: stops } },
    'lessons/scenes/Criteria': { Criteria: { to: vertex, fixed: flag } },
    'lessons/scenes/later': { MailMap: {}, RisingWater: {} },
    'lessons/scenes/Proof': {
      Dare: { step },
      Proof: { step, point: v.optional(v.picklist(PROOF_POINTS)) },
    },
    'lessons/scenes/RadialAndRing': { RadialAndRing: { radial: flag } },
    'lessons/scenes/routes': {
      Ends: { to: far },
      ReadBack: { to: far },
      Reading: { to: far, at: v.picklist([1, 2, 3, 4, 5, 'rest', 'written']) },
      RouteSum: { via: stops, against: v.optional(stops), transfers: flag },
    },
    'lessons/scenes/trees': {
      CornerRoutes: { side: whole(2, 20) },
      EqualRoutes: { to: vertex, counts: flag },
      SpanningTree: { quiet: flag },
      Tree: { limb: flag },
    },
    'lessons/scenes/water': { Water: { step, halfway: flag } },
    'site/Defence': { Answer: { picture: v.string() } },
    'site/Home': { BesideMap: {}, Cover: {} },
    'site/Home/CoursePath': { CoursePath: {}, WayIn: {} },
    'site/Home/ShortPath': { ShortPath: {} },
    'site/Replay': { Replay: { oneWay: flag, cover: flag } },
    'site/Summary': {
      Mistake: { kind: v.picklist(MISTAKE_KINDS) },
      PrintButton: {},
      WorkedStep: { step },
    },
    'views/GraphView/Legend': { Legend: {} },
  };
}
