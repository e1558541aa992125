// The beat at which the reader last stayed.
import * as v from 'valibot';
import type { Format } from './format';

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

const Version1 = v.object({ version: v.literal(1), lesson: v.string(), beat: v.number() });

/**
 * Version 1 had the beat's number, which its `was` keeps as a second id. It does not say whether
 * more follows, so from a finished lesson it leads on to the next.
 */
export const openPlace: Format<LastPlace> = (value) => {
  if (v.is(LastPlace, value)) return value;
  if (!v.is(Version1, value)) return null;
  return { ...value, version: 2, beat: String(value.beat), ended: true, at: 0 };
};
