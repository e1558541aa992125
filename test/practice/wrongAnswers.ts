import { solutionOf } from '../../src/practice/asking/replay';
import { modesOf } from '../../src/practice/tasks';
import { everyKind, taskOf } from './sample';

/** Each variant as it is asked, and the first few relief variants on paper too. */
export function everyWayOfAsking() {
  const tasks = everyKind();
  const onPaper = tasks.filter(({ id }) => modesOf(id.kind).includes('paper') && id.variant <= 10);
  return [...tasks, ...onPaper.map(({ id }) => taskOf(id, 'paper'))];
}

/** Answers near the right one. Some of them are right too. */
function nearMisses({ form, solution, blank, table, marks, steps }, { setup }, random) {
  const vertex = () => random.pick(setup.network.places).name;
  const number = () => String(random.below(12));
  if (form === 'choice') return [{ vertex: vertex() }];
  if (form === 'spot')
    return ['choice', vertex(), vertex()].map((place) => ({
      step: `${1 + random.below(steps.length - 1)}`,
      place,
    }));
  if (form === 'weight')
    return [solution.edge, '0', '1'].map((edge) => ({ edge, weight: number() }));
  if (form === 'number')
    return [-1, 1, 2].map((by) => ({ weight: `${Number(solution.weight) + by}` }));
  if (form === 'pick')
    return [vertex(), vertex()].map((name) => ({
      ...solution,
      [`m${name}`]: solution[`m${name}`] ? '' : '1',
    }));
  if (form === 'table') {
    const changed = Object.keys(solution).filter((name) => solution[name] !== blank[name]);
    const row = random.pick(changed)?.slice(1) ?? vertex();
    const other = vertex();
    return [
      blank,
      { ...solution, [`p${row}`]: number() },
      { ...solution, [`p${other}`]: number(), [`b${other}`]: marks.current ?? vertex() },
      { ...solution, [`p${other}`]: '999' },
      { ...solution, [`b${random.pick([row, vertex()])}`]: vertex() },
    ];
  }
  const stops = solution.route?.split(' – ') ?? [setup.source, vertex()];
  const sumOf = (some) =>
    `${table.reduce((sum, row) => sum + (some.includes(row.vertex) ? row.weight : 0), 0)}`;
  const routes = [stops.toReversed(), stops.toSpliced(1, 1), stops.toSpliced(1, 1, vertex())];
  return [
    { none: '1' },
    { route: stops.join(), length: number() },
    ...[sumOf(stops), sumOf(stops.slice(-1))].map((length) => ({ route: stops.join(), length })),
    ...routes.map((route) => ({ route: route.join(), length: solution.length ?? '1' })),
  ];
}

/** Wrong answers to every turn of the task. `at` counts turns from 0. */
export function wrongAnswers(task, random, turns = solutionOf(task)) {
  return turns.flatMap((turn, at) =>
    nearMisses(turn, task, random)
      .map((answer) => ({ turn, at, answer, mistakes: turn.judge(answer).mistakes ?? [] }))
      .filter(({ mistakes }) => mistakes.length > 0),
  );
}
