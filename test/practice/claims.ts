// Each named mistake is a claim about an answer. These say when it is true, from what the student
// saw and wrote, and share no code with the graders.

const round = (number) => Math.round(number * 1e6) / 1e6;
const numberIn = (text) => Number(text.replace(',', '.'));

export function claimsAbout({ trips, route: onlyRoute, repairs }, turn, answer, mistake) {
  const { network, source, unit } = turn.setup;
  const work = turn.steps?.slice(1);
  const names = network.places.map(({ name }) => name).sort((a, b) => a - b);
  const edge = (a, b, edges = network.edges) => {
    const found = edges.find(
      ({ from, to }) => (from === a && to === b) || (from === b && to === a),
    );
    return found && (unit ? 1 : found.weight);
  };
  const next = (a) => names.filter((b) => edge(a, b) !== undefined);
  const lengthOf = (stops, edges?) =>
    round(stops.slice(1).reduce((sum, b, at) => sum + edge(stops[at], b, edges), 0));
  const paths = (from, to, trail = [from]) =>
    trail.at(-1) === to
      ? [trail]
      : next(trail.at(-1)).flatMap((b) =>
          trail.includes(b) ? [] : paths(from, to, [...trail, b]),
        );

  function distance(from, to, cost = edge) {
    const known = Object.fromEntries(names.map((name) => [name, name === from ? 0 : Infinity]));
    const roads = names.flatMap((a) => next(a).map((b) => [a, b, cost(a, b)]));
    for (let pass = 0; pass < names.length; pass++)
      for (const [a, b, length] of roads) known[b] = Math.min(known[b], round(known[a] + length));
    return known[to];
  }

  const rowOf = (name) => turn.table.find(({ vertex }) => vertex === name);
  const heightOf = (name) => rowOf(name).weight ?? Infinity;
  const open = () => names.filter((name) => !rowOf(name).checked);
  const lightest = () => Math.min(...open().map(heightOf));

  // A choice of vertex.
  const chosen = answer.vertex;
  const tooHeavy = () => !rowOf(chosen).checked && heightOf(chosen) > lightest();
  const outward = () =>
    names
      .filter((a) => rowOf(a).checked)
      .flatMap((a) =>
        next(a)
          .filter((b) => !rowOf(b).checked)
          .map((b) => [b, edge(a, b)]),
      );

  // A row. On paper the vertex in its B_k stands for the one being checked.
  const onPaper = turn.form === 'table' && !turn.marks.current;
  const j = mistake.row;
  const weight = () => (answer[`p${j}`] === '999' ? Infinity : numberIn(answer[`p${j}`]));
  const from = answer[`b${j}`];
  const k = onPaper ? from : turn.marks.current;
  const base = () => (onPaper ? numberIn(answer[`p${k}`]) : heightOf(k));
  const sum = () => round(base() + edge(k, j));
  const best = () => (onPaper ? distance(source, j) : heightOf(j));
  const nearby = () => [k, j].flatMap((end) => next(end).map((other) => edge(end, other)));

  // A route.
  const stops = answer.route?.match(/\d+/g);
  const [target] = turn.marks.targets ?? [];
  const length = () => numberIn(answer.length);
  const tabled = (to) => (to === source ? [to] : [...tabled(rowOf(to).predecessor), to]);
  const ends = () => `${stops[0]} ${stops.at(-1)}`;
  const trip = trips?.[Number(turn.points[0].split(' ')[1]) - 2];
  const blocked = (way) =>
    trip.closed?.length === 1
      ? way.includes(trip.closed[0])
      : way.some(
          (stop, at) => [stop, way[at + 1]].sort().join() === trip.closed?.toSorted().join(),
        );
  const allowed = () => paths(source, target).filter((way) => !blocked(way));
  const shortestAllowed = () =>
    trip.via
      ? round(distance(source, trip.via) + distance(trip.via, target))
      : Math.min(...allowed().map((way) => lengthOf(way)));

  // A changed weight: by how much the route beats its best rival.
  const repair = repairs?.[Number(turn.points[0].split(' ')[1]) - 1];
  function lead(value = numberIn(answer.weight)) {
    const wanted = repair?.route ?? onlyRoute;
    const index = repair?.index ?? Number(answer.edge);
    const edges = network.edges.with(index, { ...network.edges[index], weight: value });
    const rivals = paths(wanted[0], wanted.at(-1)).filter((way) => way.join() !== wanted.join());
    return round(Math.min(...rivals.map((way) => lengthOf(way, edges))) - lengthOf(wanted, edges));
  }

  /** Whether some right solution has the place that was pointed at, as it is shown. */
  function isInRightSolution() {
    const step = Number(answer.step);
    const row = work[step - 1].table.find(({ vertex }) => vertex === answer.place);
    const shows = (rows, last, done) => {
      if (done === step) {
        const [p, b, star] = rows[answer.place] ?? [];
        return row
          ? p === (row.weight ?? Infinity) && b === row.predecessor && star === row.checked
          : last === work[step - 1].vertex;
      }
      const left = names.filter((name) => !rows[name][2]);
      const least = Math.min(...left.map((name) => rows[name][0]));
      return left
        .filter((name) => rows[name][0] === least)
        .some((name) => {
          const after = { ...rows, [name]: [least, rows[name][1], true] };
          for (const b of next(name))
            if (least + edge(name, b) < rows[b][0]) after[b] = [least + edge(name, b), name, false];
          return shows(after, name, done + 1);
        });
    };
    return shows(
      Object.fromEntries(
        names.map((name) => [name, [name === source ? 0 : Infinity, null, false]]),
      ),
      null,
      0,
    );
  }

  const rows = mistake.marks?.faulty;
  const picked = (name) => Boolean(answer[`m${name}`]);
  const depots = () => (picked(rows[0]) ? turn.marks.centres.toReversed() : turn.marks.centres);
  const farther = (cost?) =>
    distance(depots()[0], rows[0], cost) - distance(depots()[1], rows[0], cost);

  return {
    'already-checked': () => rowOf(chosen).checked,
    'not-lightest': tooHeavy,
    'by-number': (last) =>
      tooHeavy() &&
      [open()[0], open().find((name) => Number(name) > Number(last))].includes(chosen),
    'nearest-neighbour': (last) => tooHeavy() && next(last).includes(chosen),
    'lightest-edge': () => {
      const weights = outward().map(([, each]) => each);
      const least = Math.min(...weights);
      return (
        tooHeavy() &&
        outward().some(([b, each]) => b === chosen && each === least) &&
        Math.max(...weights) > least
      );
    },
    'edge-only': () => weight() === edge(k, j) && base() > 0,
    'missed-improvement': () =>
      onPaper ? weight() > best() : weight() === best() && sum() < best(),
    'worse-weight': () => weight() === sum() && sum() > best(),
    'tie-predecessor': () =>
      from === k && weight() === sum() && (onPaper ? sum() >= best() : sum() === best()),
    'old-predecessor': () =>
      onPaper
        ? weight() === best() && sum() > best()
        : weight() === sum() && sum() < best() && from === (rowOf(j).predecessor ?? ''),
    'changed-checked': () =>
      onPaper ? edge(k, j) !== undefined && base() >= best() : rowOf(j).checked || j === k,
    'changed-non-adjacent': () =>
      edge(k, j) === undefined && (onPaper || !(rowOf(j).checked || j === k)),
    'wrong-predecessor': () => mistake.fields.includes(`b${j}`),
    'wrong-edge': () => weight() !== sum() && nearby().includes(round(weight() - base())),
    addition: () =>
      weight() !== sum() && (Math.abs(weight() - sum()) <= 2 || Math.abs(weight() - sum()) === 10),
    'reversed-route': () => ends() === `${target} ${source}`,
    'wrong-ends': () => ends() !== `${source} ${target}`,
    'off-table': () => stops.join() !== tabled(target).join(),
    'summed-weights': () =>
      length() === round(tabled(target).reduce((all, stop) => all + heightOf(stop), 0)),
    'wrong-length': () => length() !== heightOf(target),
    consequence: () => !isInRightSolution(),
    'false-alarm': isInRightSolution,
    'equal-rival': () => lead() === 0,
    'shorter-rival': () => lead() < 0,
    'past-boundary': () =>
      lead() > 0 && lead(numberIn(answer.weight) + (repair.side === 'below' ? 1 : -1)) > 0,
    'provisional-as-final': () =>
      rows.every((name) => picked(name) && heightOf(name) > distance(source, name)),
    'checked-can-fall': () => rows.every((name) => !picked(name) && rowOf(name).checked),
    'only-starred': () =>
      rows.every((name) => !picked(name) && !rowOf(name).checked && heightOf(name) === lightest()),
    'no-road': () => Number.isNaN(lengthOf(stops)),
    'skipped-stop': () => !stops.includes(trip.via),
    'through-closed': () => blocked(stops),
    'longer-route': () => !blocked(stops) && lengthOf(stops) > shortestAllowed(),
    'missed-detour': () => Boolean(answer.none) && allowed().length > 0,
    'old-length': () => length() === heightOf(target) && length() !== lengthOf(stops),
    'wrong-total': () => length() !== lengthOf(stops),
    'fewer-edges': () => farther() > 0 && farther(() => 1) < 0,
    'farther-depot': () => farther() > 0,
  };
}
