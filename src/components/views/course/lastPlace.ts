// The beat at which the reader last stayed.
import * as v from 'valibot';

export const LAST_PLACE = 'last-place';

const LastPlace = v.object({
  version: v.literal(2),
  lesson: v.string(),
  /** The beat's id. */
  beat: v.string(),
  /** The reader's own numbers, as a lesson's link has them. */
  net: v.optional(v.string()),
  /** It is the lesson's last beat. */
  ended: v.boolean(),
  at: v.number(),
});
export type LastPlace = v.InferOutput<typeof LastPlace>;

export const StoredPlace = v.union([
  LastPlace,
  v.object({ version: v.literal(1), lesson: v.string(), beat: v.number() }),
]);
export type StoredPlace = v.InferOutput<typeof StoredPlace>;

/**
 * Version 1 had the beat's number, which its `was` keeps as a second id. It does not say whether
 * more follows, so from a finished lesson it leads on to the next.
 */
export function openPlace(stored: StoredPlace): LastPlace {
  if (stored.version === 2) return stored;
  return { ...stored, version: 2, beat: String(stored.beat), ended: true, at: 0 };
}
