// Checked against every simple path, with no code of the algorithm's.
import { expect, test } from 'vitest';
import { solutionOf } from '../../src/practice/asking/replay';
import { often } from '../cases';
import { tasksOf } from './sample';

const tasks = tasksOf('insight', 30);
const kindsOf = (turn, answer) => turn.judge(answer).mistakes.flatMap(({ kinds }) => kinds);
const marked = (vertices) => Object.fromEntries(vertices.map((vertex) => [`m${vertex}`, '1']));
const written = ({ stops, length }) => ({ route: stops.join(' '), length: String(length) });

function pathsFrom({ edges }, stops, length = 0) {
  const onward = edges
    .flatMap(({ from, to, weight }) => [
      [from, to, weight],
      [to, from, weight],
    ])
    .filter(([from, to]) => from === stops.at(-1) && !stops.includes(to));
  return [
    { stops, length },
    ...onward.flatMap(([, to, weight]) => pathsFrom({ edges }, [...stops, to], length + weight)),
  ];
}

const least = (paths) => Math.min(...paths.map(({ length }) => length));
const endingAt = (paths, vertex) => paths.filter(({ stops }) => stops.at(-1) === vertex);

function allows(trip, stops) {
  if (trip.via) return stops.includes(trip.via);
  const places = trip.closed.map((name) => stops.indexOf(name));
  return places.includes(-1) || (places.length === 2 && Math.abs(places[0] - places[1]) > 1);
}

test('the weights called final are exactly those that never fall, and some unchecked one is', () => {
  for (const task of tasks) {
    const [turn] = solutionOf(task);
    const paths = pathsFrom(task.setup.network, [task.setup.source]);
    const names = (holds) => turn.table.filter(holds).map(({ vertex }) => vertex);
    const final = names(({ vertex, weight }) => weight === least(endingAt(paths, vertex)));
    const starred = names(({ checked }) => checked);
    expect(kindsOf(turn, marked(final))).toEqual([]);
    expect(kindsOf(turn, marked(starred))).toEqual(['only-starred']);
    expect(kindsOf(turn, marked(final.filter((vertex) => !starred.includes(vertex))))).toEqual([
      'checked-can-fall',
    ]);
    expect(kindsOf(turn, marked(names(({ weight }) => weight !== null)))).toEqual([
      'provisional-as-final',
    ]);
  }
});

test('a route is accepted exactly when it is allowed and shortest, and «no route» when none is', () => {
  const seen = new Set();
  for (const task of tasks) {
    const paths = pathsFrom(task.setup.network, [task.setup.source]);
    const turns = solutionOf(task).slice(1);
    task.trips.forEach((trip, at) => {
      const all = endingAt(paths, trip.destination);
      const allowed = all.filter(({ stops }) => allows(trip, stops));
      for (const path of all.sort((a, b) => a.length - b.length).slice(0, 12)) {
        const barred = trip.via ? 'skipped-stop' : 'through-closed';
        const longer = path.length > least(allowed) ? ['longer-route'] : [];
        expect(kindsOf(turns[at], written(path))).toEqual(
          allowed.includes(path) ? longer : [barred],
        );
      }
      if (trip.via) return;
      expect(kindsOf(turns[at], { none: '1' })).toEqual(
        allowed.length > 0 ? ['missed-detour'] : [],
      );
      const fate =
        allowed.length === 0 ? 'cut off' : least(allowed) > least(all) ? 'longer' : 'same';
      seen.add(`${trip.closed.length === 2 ? 'road' : 'node'}: ${fate}`);
    });
  }
  expect(seen.size).toBeGreaterThan(often(5));
});

test('a wrong length, a hop with no road and a reversed route are named', () => {
  for (const task of tasks) {
    const turn = solutionOf(task)[1];
    const { source, network } = task.setup;
    const [{ destination }] = task.trips;
    const old = least(endingAt(pathsFrom(network, [source]), destination));
    const kinds = (change) => kindsOf(turn, { ...turn.solution, ...change });
    expect(kinds({ length: String(old) })).toEqual(['old-length']);
    expect(kinds({ length: '0' })).toEqual(['wrong-total']);
    expect(kinds({ route: `${source} ${turn.solution.route}` })).toEqual(['no-road']);
    expect(kinds({ route: turn.solution.route.split(' – ').reverse().join() })).toEqual([
      'reversed-route',
    ]);
  }
});

test('each vertex belongs to its nearer depot, and counting edges is a named mistake', () => {
  for (const task of tasks) {
    const turn = solutionOf(task).at(-1);
    const { source, network } = task.setup;
    const [first, second] = [source, task.depot].map((depot) => pathsFrom(network, [depot]));
    const others = network.places
      .map(({ name }) => name)
      .filter((name) => name !== source && name !== task.depot);
    const served = others.filter(
      (name) => least(endingAt(second, name)) < least(endingAt(first, name)),
    );
    expect(kindsOf(turn, marked(served))).toEqual([]);
    const swapped = kindsOf(turn, marked(others.filter((name) => !served.includes(name))));
    expect(swapped).toHaveLength(others.length);
    if (task.id.size > 5) expect(swapped).toContain('fewer-edges');
  }
});
