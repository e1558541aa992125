export const stopsOf = (route) => route.match(/\d+/g);

/** A wrong answer that can be checked. */
export function spoil({ form, solution, blank, table, marks }, task) {
  if (form === 'choice')
    return { vertex: table.find((row) => row.checked || row.weight === null).vertex };
  if (form === 'spot') return { step: '1', place: 'choice' };
  if (form === 'number') return { weight: `${Number(solution.weight) + 1}` };
  if (form === 'weight')
    return { edge: '0', weight: `${task.setup.network.edges[0].weight}`.replace('.', ',') };
  if (form === 'pick') {
    const spare = table.find(
      ({ vertex }) => !solution[`m${vertex}`] && !marks.centres?.includes(vertex),
    );
    return { ...solution, [`m${spare.vertex}`]: '1' };
  }
  if (form === 'detour')
    return solution.none ? { route: task.setup.source, length: '0' } : { none: '1' };
  if (form === 'route') return { ...solution, route: stopsOf(solution.route).reverse().join() };
  const changed = Object.keys(solution).find((name) => solution[name] !== blank[name]);
  return { ...solution, [changed ?? `p${marks.current}`]: '77' };
}
