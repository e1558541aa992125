export type GraphErrorCode =
  'negative-weight' | 'non-finite-weight' | 'weight-too-large' | 'unknown-vertex' | 'unknown-step';

/** Input that the algorithm cannot work with. `code` is stable; `message` is Ukrainian prose. */
export class GraphError extends Error {
  override readonly name = 'GraphError';
  readonly code: GraphErrorCode;

  constructor(code: GraphErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
