// Works a check out from what its card shows, sharing no code with the checks or the algorithm.

const round = (number) => Math.round(number * 1e6) / 1e6;
const typed = (number) => String(number).replace('.', ',');

/** The answers to try, each with whether it is right. */
export function answersTo({ ask }, { setup, turn, noWeight }) {
  const { network, source, unit } = setup;
  const names = network.places.map(({ name }) => name).sort();
  const rows = turn.table ?? turn.heights;
  const rowOf = (name) => rows.find(({ vertex }) => vertex === name);
  const heightOf = (name) => rowOf(name).weight ?? Infinity;
  const { current, targets: [target] = [], route: lit } = turn.marks;

  function edge(a, b, edges = network.edges) {
    const found = edges.findLast(
      ({ from, to, oneWay }) => (from === a && to === b) || (!oneWay && from === b && to === a),
    );
    return found && (unit ? 1 : found.weight);
  }
  const next = (a) => names.filter((b) => edge(a, b) !== undefined);
  const lengthOf = (stops, edges?) =>
    round(stops.slice(1).reduce((sum, b, at) => sum + edge(stops[at], b, edges), 0));
  const paths = (to, trail = [source]) =>
    trail.at(-1) === to
      ? [trail]
      : next(trail.at(-1)).flatMap((b) => (trail.includes(b) ? [] : paths(to, [...trail, b])));
  const least = (items, by) => items.filter((item) => by(item) === Math.min(...items.map(by)));
  const open = () => names.filter((name) => !rowOf(name).checked);
  const tabled = (to) => (to === source ? [to] : [...tabled(rowOf(to).predecessor), to]);
  const offer = (to) => round(heightOf(current) + edge(current, to));

  const number = (right) => {
    const tries = [right, right + 1, round(right + 0.5), round(right * 2), 0, 1, 2, 3, 8, 999];
    return tries.map((each) => [{ [turn.firstField]: typed(each) }, each === right]);
  };
  const vertex = (right) => names.map((name) => [{ vertex: name }, right.includes(name)]);
  const marks = (right, all = names) => {
    const answer = Object.fromEntries(right.map((name) => [`m${name}`, '1']));
    const flipped = all.map((name) => ({ ...answer, [`m${name}`]: answer[`m${name}`] ? '' : '1' }));
    return [[answer, true], ...flipped.map((each) => [each, false])];
  };
  const routes = (right) =>
    paths(target).flatMap((stops) => [
      [{ route: stops.join(), length: typed(lengthOf(stops)) }, right(stops)],
      [{ route: stops.join(), length: typed(lengthOf(stops) + 1) }, false],
      [{ route: stops.toReversed().join(), length: typed(lengthOf(stops)) }, false],
    ]);
  const shortest = () =>
    routes((stops) => lengthOf(stops) === Math.min(...paths(target).map((each) => lengthOf(each))));

  function lastStep() {
    const weights = Object.fromEntries(names.map((name) => [name, heightOf(name)]));
    let left = open();
    while (left.length > 1 && !(unit && left.every((name) => weights[name] < Infinity))) {
      const [k] = least(left, (name) => weights[name]);
      left = left.filter((name) => name !== k);
      for (const j of next(k)) weights[j] = Math.min(weights[j], weights[k] + edge(k, j));
    }
    return names.length - left.length;
  }

  function table() {
    const cells = names.flatMap((name) => {
      const lowered = open().includes(name) && offer(name) < heightOf(name);
      const { weight, predecessor } = rowOf(name);
      return [
        [`p${name}`, lowered ? typed(offer(name)) : typed(weight ?? noWeight)],
        [`b${name}`, lowered ? current : (predecessor ?? '')],
      ];
    });
    const answer = Object.fromEntries(cells);
    const spoilt = cells.map(([field, text]) => ({ ...answer, [field]: text === '1' ? '2' : '1' }));
    return [
      [answer, true],
      [turn.blank, cells.every(([field, text]) => turn.blank[field] === text)],
      ...spoilt.map((each) => [each, false]),
    ];
  }

  const ways = {
    length: () => number(lengthOf(lit)),
    transfers: () => number(lit.length - 2),
    shortest,
    flood: () =>
      vertex(
        least(
          names.filter((name) => heightOf(name) > turn.water),
          heightOf,
        ),
      ),
    choose: () => vertex(least(open(), heightOf)),
    sum: () => number(offer(target)),
    lower: () => number(Math.min(offer(target), heightOf(target))),
    record: () => vertex([current]),
    table,
    stop: () => number(lastStep()),
    back: () =>
      paths(target).flatMap((stops) => [
        [{ route: stops.toReversed().join() }, stops.join() === tabled(target).join()],
        [{ route: stops.join() }, false],
      ]),
    written: () => {
      const inBrackets = (stops, by = 0) =>
        stops
          .map((name, at) => `${name} (${typed(lengthOf(stops.slice(0, at + 1)) + (at && by))})`)
          .join(' – ');
      return paths(target).flatMap((stops) => [
        [{ route: inBrackets(stops) }, stops.join() === tabled(target).join()],
        [{ route: inBrackets(stops, 1) }, false],
        [{ route: stops.join() }, false],
      ]);
    },
    route: () => routes((stops) => stops.join() === tabled(target).join()),
    shore: () => vertex([lit.find((name) => !rowOf(name).checked)]),
    final: () =>
      marks([...names.filter((name) => rowOf(name).checked), ...least(open(), heightOf)]),
    negative: () => number(offer(target)),
    overflow: () => number(Math.min(offer(target), 999)),
    tree: () => {
      const nameOf = ({ from, to }) => `${from}–${to}`;
      const inTree = ({ from, to }) =>
        rowOf(from).predecessor === to || rowOf(to).predecessor === from;
      return marks(network.edges.filter(inTree).map(nameOf), network.edges.map(nameOf));
    },
    load: () => number(names.filter((name) => tabled(name).includes(lit[1])).length),
    count: () => number(least(paths(target), (stops) => lengthOf(stops)).length),
  };
  return ways[ask]();
}
