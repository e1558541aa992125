// What our GraphML and its reader agree on.

export const GRAPHML_ID = 'radial-routes';
/** Marks both arcs of a two-way road in a directed graph. */
export const TWO_WAY_KEY = 'twoWay';
