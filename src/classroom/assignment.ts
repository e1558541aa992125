// An assignment and its link. Version 1 is `1.<packed JSON>.<checksum>`. One with `versions` or
// `issued` is version 2, so that an offline copy that does not know them asks for an update.
import * as v from 'valibot';
import { packText, unpackText } from '../formats/pack';
import { LONGEST_NAME } from '../networks/names';
import { faultOf, type Network } from '../networks/network';
import { MOST_OWN_VERTICES, OWN_KINDS } from '../practice/tasks/own';
import { KINDS, MODES, newestVersion, SIZES, type Kind } from '../practice/tasks/id';
import { UPDATE_PAGE } from '../text/failure';
import { counted, EDGES } from '../text/plural';
import { checksumOf } from './checksum';
import { LONGEST_TITLE, MOST_STUDENTS, MOST_TASKS, MOST_UNPACKED } from './limits';

const MOST_OWN_EDGES = MOST_OWN_VERTICES ** 2;

const upTo = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(most));
const Name = v.pipe(v.string(), v.minLength(1), v.maxLength(LONGEST_NAME));
const Coordinate = v.pipe(v.number(), v.minValue(-1e7), v.maxValue(1e7));

const Own = v.object({
  places: v.pipe(
    v.array(v.object({ name: Name, x: Coordinate, y: Coordinate })),
    v.maxLength(MOST_OWN_VERTICES),
  ),
  edges: v.pipe(
    v.array(
      v.object({ from: Name, to: Name, weight: v.number(), oneWay: v.optional(v.boolean()) }),
    ),
    v.maxLength(MOST_OWN_EDGES),
  ),
  /** Null gives each student another. */
  source: v.nullable(Name),
});

const Schema = v.object({
  title: v.pipe(v.string(), v.maxLength(LONGEST_TITLE)),
  /** The tasks take these in turn. */
  kinds: v.pipe(v.array(v.picklist(KINDS)), v.minLength(1), v.maxLength(KINDS.length)),
  size: v.picklist(SIZES),
  mode: v.picklist(MODES),
  count: upTo(MOST_TASKS),
  /** A network from the lab, in place of variants. */
  own: v.optional(Own),
  students: upTo(MOST_STUDENTS),
  /** For the kinds that are not set in their version 1. */
  versions: v.optional(v.record(v.picklist(KINDS), upTo(9))),
  /** When it was set, in seconds since 1970. It tells apart two that are otherwise the same. */
  issued: v.optional(upTo(1e11)),
});

export type Assignment = Readonly<v.InferOutput<typeof Schema>>;
export type OwnNetwork = v.InferOutput<typeof Own>;

export const NEW_ASSIGNMENT: Assignment = {
  title: '',
  kinds: ['relief'],
  size: 8,
  mode: 'test',
  count: 1,
  students: 30,
};

export function versionIn({ versions }: Assignment, kind: Kind): number {
  return versions?.[kind] ?? 1;
}

/** The assignment with these kinds, each in its newest version. */
export function withKinds(assignment: Assignment, kinds: readonly Kind[]): Assignment {
  // A network from the lab is not drawn by any version.
  const later = kinds.filter((kind) => !assignment.own && newestVersion(kind) > 1);
  const versions = Object.fromEntries(later.map((kind) => [kind, newestVersion(kind)]));
  return { ...assignment, kinds: [...kinds], versions: later.length > 0 ? versions : undefined };
}

export function encodeAssignment(assignment: Assignment): string {
  const packed = packText(JSON.stringify(v.parse(Schema, assignment)));
  return `${(assignment.versions ?? assignment.issued) ? 2 : 1}.${packed}.${checksumOf(packed)}`;
}

/** `problem` is a sentence for the reader. */
export function decodeAssignment(code: string): { assignment: Assignment } | { problem: string } {
  const [version, packed = '', checksum] = code.split('.');
  const newer = { problem: `Це завдання створено в новішій версії сайту. ${UPDATE_PAGE}` };
  if (/^\d+$/.test(version) && Number(version) > 2) return newer;
  const damaged = { problem: 'Посилання на завдання пошкоджене або скопійоване не повністю.' };
  if (!/^[12]$/.test(version) || checksum !== checksumOf(packed)) return damaged;
  try {
    const assignment = v.parse(Schema, JSON.parse(unpackText(packed, MOST_UNPACKED)));
    if (KINDS.some((kind) => versionIn(assignment, kind) > newestVersion(kind))) return newer;
    return isSound(assignment) ? { assignment } : damaged;
  } catch {
    return damaged;
  }
}

function isSound({ own, kinds }: Assignment): boolean {
  if (!own) return true;
  const names = new Set(own.places.map(({ name }) => name));
  return (
    names.size === own.places.length &&
    own.edges.every(({ from, to }) => from !== to && names.has(from) && names.has(to)) &&
    kinds.every((kind) => OWN_KINDS.includes(kind)) &&
    ownProblem(own, own.source) === null
  );
}

/** Why the network cannot be a task; null if it can. */
export function ownProblem(network: Network, source: string | null): string | null {
  if (network.places.length > MOST_OWN_VERTICES) {
    return `Завданням може бути мережа, у якій щонайбільше ${MOST_OWN_VERTICES} вершин.`;
  }
  if (network.edges.length > MOST_OWN_EDGES) {
    return `Завданням може бути мережа, у якій щонайбільше ${counted(MOST_OWN_EDGES, EDGES)}.`;
  }
  const leaves = network.edges.some(
    ({ from, to, oneWay }) => source === null || from === source || (to === source && !oneWay),
  );
  if (leaves) return faultOf(network);
  return 'З початкової вершини не виходить жодне ребро, тож розв’язувати нічого.';
}

/** A hand-in names its assignment by this. The class may grow without changing it. */
export function idOf(assignment: Assignment): string {
  return checksumOf(JSON.stringify({ ...v.parse(Schema, assignment), students: undefined }));
}

/** The same for two assignments that give the same tasks, whenever they were set. */
export function contentOf(assignment: Assignment): string {
  return idOf({ ...assignment, issued: undefined });
}

export function withOwn({ places, edges }: Network, source: string | null): Assignment {
  return { ...NEW_ASSIGNMENT, own: { places: [...places], edges: [...edges], source } };
}

export const ADDRESSES = {
  student: (assignment: Assignment): string => `/practice/?set=${encodeAssignment(assignment)}`,
  /** The teacher's form, filled in. */
  draft: (assignment: Assignment): string => `/teach/?draft=${encodeAssignment(assignment)}`,
  /** For practising alone, with nothing to hand in. */
  alone: (assignment: Assignment): string => `/practice/?own=${encodeAssignment(assignment)}`,
};
