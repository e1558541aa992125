// The package's public entry. Every name here must keep working in all later releases.
export {
  buildRelief,
  createGraph,
  GraphError,
  routeTo,
  tableAfter,
  walkStep,
  withUnitWeights,
} from './algorithm';
export type {
  Edge,
  Graph,
  GraphErrorCode,
  GraphInput,
  Relief,
  Route,
  Row,
  Visit,
} from './algorithm';
export { readGraph } from './formats/read/readGraph';
export { ReadError, type ReadCause } from './formats/read/ReadError';
export type { ReadOptions } from './formats/read/options';
