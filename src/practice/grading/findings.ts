import type { Comparison, Route, Row, Step } from '../../algorithm';
import type { Depots, Reach, Trip } from './subjects';
import type { ValueFacts } from './values';

/** By what they are made in. The names are stored in progress. */
export const MISTAKES_IN = {
  step: [
    'by-number',
    'nearest-neighbour',
    'lightest-edge',
    'already-checked',
    'not-lightest',
    'edge-only',
    'missed-improvement',
    'worse-weight',
    'tie-predecessor',
    'old-predecessor',
    'changed-checked',
    'changed-non-adjacent',
    'wrong-predecessor',
    'wrong-edge',
    'addition',
  ],
  route: ['reversed-route', 'wrong-ends', 'off-table', 'summed-weights', 'wrong-length'],
  search: ['consequence', 'false-alarm'],
  change: ['equal-rival', 'shorter-rival', 'past-boundary'],
  reasoning: [
    'provisional-as-final',
    'checked-can-fall',
    'only-starred',
    'no-road',
    'skipped-stop',
    'through-closed',
    'longer-route',
    'missed-detour',
    'old-length',
    'wrong-total',
    'fewer-edges',
    'farther-depot',
  ],
} as const;

export type MistakeKind = (typeof MISTAKES_IN)[keyof typeof MISTAKES_IN][number];

export const MISTAKE_KINDS: readonly MistakeKind[] = Object.values(MISTAKES_IN).flat();

/** The numbers that explain a slip, by what it is about. */
interface Facts {
  choice: {
    readonly chosen: Row;
    readonly lightest: readonly Row[];
  };
  row: {
    readonly step: Step;
    /** Absent when the step should not have touched the row. */
    readonly comparison?: Comparison;
    /** The weight was asked on the picture, where there are no rows. */
    readonly onPicture?: boolean;
    readonly before: Row;
    readonly given: Row;
    readonly right: Row;
  };
  /** A row of a final table that no run through step `number` can end with. */
  contradiction: {
    readonly number: number;
    readonly step: Step;
    readonly given: Row;
    /** The row after that step, and at the end. */
    readonly after: Row;
    readonly right: Row;
  };
  route: {
    readonly given: readonly string[];
    readonly right: Route;
  };
  /** A wrong length, or a wrong distance in brackets, on the way to `vertex`. */
  length: {
    readonly vertex: string;
    readonly inBrackets: boolean;
    readonly given: number;
    readonly right: Route;
  };
  /** The changed weight leaves a rival that is no longer than the route. */
  rival: {
    readonly route: Route;
    readonly rival: Route;
  };
  /** The weight makes the route win, and so would one nearer to the old weight. */
  boundary: {
    readonly side: 'below' | 'above';
    readonly given: number;
    readonly right: number;
  };
  /** A place in a worked solution that was called its mistake, and is not. */
  sound: {
    readonly step: Step;
    readonly number: number;
    /** Null for the choice of vertex. */
    readonly row: Row | null;
    /** The step that has the mistake. */
    readonly flawed: number;
  };
  /** Rows that were wrongly called final, or wrongly left out. */
  final: {
    readonly rows: readonly Row[];
  };
  trip: {
    readonly trip: Trip;
    /** Null, here and in `right`, is «there is no route». */
    readonly given: readonly string[] | null;
    /** Two stops in a row that no road joins. */
    readonly gap?: readonly string[];
    readonly right: Route | null;
  };
  /** A right route with a wrong length. */
  total: {
    readonly given: number;
    readonly route: Route;
  };
  depot: Reach & {
    readonly depots: Depots;
    readonly given: string;
  };
  /** A slip in a lesson's own question. Progress does not keep it, so it has no `causes`. */
  value: ValueFacts;
}

/** One thing that is wrong in an answer. */
export type Finding<About extends keyof Facts = keyof Facts> = {
  [Each in About]: Facts[Each] & {
    readonly about: Each;
    /** Every named mistake that would give this answer: none, one or several, the likeliest first. */
    readonly causes: readonly MistakeKind[];
  };
}[About];
