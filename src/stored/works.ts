// The works that a teacher has collected, under `work:<assignment>:<work>`.
import * as v from 'valibot';
import { hasRightChecksum, WORK_CODE } from '../classroom/handIn';
import { newWork, WorkRecord } from '../classroom/records';
import { checked, parse, type Format } from './format';

/** Version 1 kept all of an assignment's works in one list, under `works:<assignment>`. */
export const openWorkList = checked(
  v.object({ version: v.literal(1), codes: v.array(v.string()) }),
);

const Version2 = v.object({
  ...v.pick(WorkRecord, ['code', 'at', 'removed', 'sameAs']).entries,
  version: v.literal(2),
});

export const openWork: Format<WorkRecord> = (value) => {
  if (v.is(WorkRecord, value)) return value;
  return v.is(Version2, value) ? { ...newWork(value.code, value.at), ...value, version: 3 } : null;
};

/** The starts of the keys that hold an assignment's works. */
export const workGroups = (id: string): string[] => [`works:${id}`, `work:${id}:`];

export interface KeptWorks {
  /** In the order in which they were added. */
  readonly works: readonly WorkRecord[];
  /** The keys of damaged records. What is whole in them is among `works`. */
  readonly damaged: readonly string[];
}

/** The works among any records. One's own record stands over its entry in a list. */
export function worksIn(texts: readonly (readonly [key: string, text: string])[]): KeptWorks {
  const works = new Map<string, WorkRecord>();
  const damaged: string[] = [];
  const groups = ['works:', 'work:'].map((start) => texts.filter(([key]) => key.startsWith(start)));
  for (const [key, text] of groups.flat()) {
    const record = parse(key, text, openWork);
    const whole = (text.match(new RegExp(WORK_CODE, 'g')) ?? []).filter(hasRightChecksum);
    const written = record ? [record.code] : parse(key, text, openWorkList)?.codes;
    if (written?.length !== whole.length) damaged.push(key);
    for (const [at, code] of whole.entries()) works.set(code, record ?? newWork(code, at));
  }
  return { works: [...works.values()].sort((a, b) => a.at - b.at), damaged };
}
