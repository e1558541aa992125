import type { Comparison, Edge } from '../../algorithm';
import type { Closure } from '../edits/closure';

export interface Sum extends Comparison {
  /** Block 4 has yet to judge it. */
  readonly open?: boolean;
  /** It stands beside the edge: «2 + 1 = 3», «10 > 9 ✕». */
  readonly note?: string;
}

/** What a picture points at. */
export interface Marks {
  /** The vertex being checked, B_k. */
  readonly current?: string;
  /** Its neighbours under comparison, whose edges light up. Without `current`, goals. */
  readonly targets?: readonly string[];
  /** What `current` offers its neighbours. */
  readonly sums?: readonly Sum[];
  /** Vertices whose weight is final, whether or not the run gives them a `*`. */
  readonly settled?: readonly string[];
  /** The vertices that the words are about. The rest of the picture is dimmed. */
  readonly focus?: readonly string[];
  /** Where mail starts from. */
  readonly centres?: readonly string[];
  /** Vertices that the reader has marked, or that a route must pass. */
  readonly picked?: readonly string[];
  readonly closed?: Closure;
  /** A route to light, from its start. */
  readonly route?: readonly string[];
  /** Routes as good as that one. */
  readonly alternatives?: readonly (readonly string[])[];
  /** Routes to compare with, such as those from before an edit. */
  readonly rivals?: readonly (readonly string[])[];
  /** Edges of the network to light up. */
  readonly lit?: readonly Edge[];
  /** A second route, drawn as the mistaken one. */
  readonly wrong?: readonly string[];
  /** Vertices where an answer is wrong. */
  readonly faulty?: readonly string[];
}
