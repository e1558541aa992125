// What the rest of the project may use. The package's public entry, src/index.ts, is narrower.
export { compareVertices } from './compareVertices';
export { crossingOf, routeRound, type Crossing } from './crossing';
export { countRoutes, listRoutes, type RouteCount } from './equalRoutes';
export { GraphError, type GraphErrorCode } from './errors';
export { reliefOfFewestTransfers } from './fewestTransfers';
export { dryStretch, floodAt, heightAlong, type Flood, type Height } from './flood';
export { createGraph, leadsAlong, neighboursOf, withUnitWeights } from './graph';
export type { Edge, Graph, GraphInput, Neighbour } from './graph';
export { measureRoute } from './measureRoute';
export { buildRelief, type Ending, type Relief } from './relief';
export { allRoutes, routeIn, routeTo, transfersOf, verticesOf } from './routes';
export type { Destination, Route, Stop } from './routes';
export { limbsOf, routeTree, treeEdges, type Branch, type Limb } from './routeTree';
export { spanningTree } from './spanningTree';
export { allSteps, stepOf, type Comparison, type Step } from './steps';
export {
  endingOf,
  finalTable,
  lightestUnchecked,
  tableAfter,
  withoutRoutes,
  withoutStars,
  type Row,
  type Table,
} from './table';
export { takeStep } from './takeStep';
export { turningWeights, type Turnings } from './turningWeights';
export { walkStep, type Visit } from './walk';
export { walkRoute, type RouteVisit } from './walkRoute';
export { DECIMAL_PLACES, MAX_WEIGHT, roundWeight } from './weights';
