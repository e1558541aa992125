import { readGraph, ReadError } from '../../src';

export const roads = ({ edges }) =>
  edges
    .map(({ from, to, weight, oneWay }) => `${from}${oneWay ? '>' : '~'}${to}=${weight}`)
    .join(' ');

/** The roads that were read, or the line and cause of the refusal. */
export function outcome(input, options = {}) {
  try {
    return roads(readGraph(input, options).graph);
  } catch (error) {
    if (error instanceof ReadError) return [error.line, error.cause];
    throw error;
  }
}

export const notesOn = (input, options = {}) => readGraph(input, options).notes.join(' ');
