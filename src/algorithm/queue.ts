/**
 * The unchecked vertices that have a weight, as a binary heap: least weight first, and of
 * equal weights the earlier row.
 */
export class Queue {
  size = 0;
  private readonly vertices: Int32Array;
  /** Kept beside the heap, so that sifting reads neighbouring memory. */
  private readonly weights: Float64Array;
  /** One more than each vertex's slot; 0 until the vertex is queued. */
  private readonly slots: Int32Array;

  constructor(capacity: number) {
    this.vertices = new Int32Array(capacity);
    this.weights = new Float64Array(capacity);
    this.slots = new Int32Array(capacity);
  }

  /** Adds the vertex, or moves it forward after its weight fell. */
  offer(vertex: number, weight: number): void {
    const { vertices, weights, slots } = this;
    let slot = slots[vertex] === 0 ? this.size++ : slots[vertex] - 1;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (precedes(weights[parent], vertices[parent], weight, vertex)) break;
      this.put(vertices[parent], weights[parent], slot);
      slot = parent;
    }
    this.put(vertex, weight, slot);
  }

  takeLightest(): number {
    const { vertices, weights } = this;
    const lightest = vertices[0];
    const size = --this.size;
    const vertex = vertices[size];
    const weight = weights[size];
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      const right = child + 1;
      if (
        right < size &&
        precedes(weights[right], vertices[right], weights[child], vertices[child])
      ) {
        child = right;
      }
      if (precedes(weight, vertex, weights[child], vertices[child])) break;
      this.put(vertices[child], weights[child], slot);
      slot = child;
    }
    this.put(vertex, weight, slot);
    return lightest;
  }

  private put(vertex: number, weight: number, slot: number): void {
    this.vertices[slot] = vertex;
    this.weights[slot] = weight;
    this.slots[vertex] = slot + 1;
  }
}

function precedes(weight: number, vertex: number, otherWeight: number, other: number): boolean {
  return weight < otherWeight || (weight === otherWeight && vertex < other);
}
