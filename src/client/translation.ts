// A browser's translator swaps text nodes for <font> elements, while React goes on using the nodes.
// When React touches one, its parent gets all of its own text back, and is translated anew.

/** The comment that keeps the place of a text node which the translator took, and the reverse. */
const markOf = new WeakMap<Node, Comment>();
const textOf = new WeakMap<Node, Node>();
/** Parents that have just got their text back. */
const restored = new Set<Node>();

const isFont = (node: Node): boolean => node.nodeName === 'FONT';

/** The whole parent, because a translation moves words and numbers between its pieces. */
function restoreAround(text: Node | null): void {
  const parent = text && markOf.get(text)?.parentNode;
  if (!parent) return;
  restored.add(parent);
  for (const child of [...parent.childNodes]) {
    const own = textOf.get(child);
    if (own) child.replaceWith(own);
    else if (isFont(child)) child.remove();
  }
}

/** Its children, with those that `records` took away in their old places. */
function withRemoved(parent: Node, records: readonly MutationRecord[]): Node[] {
  let children: Node[] = [...parent.childNodes];
  for (const record of records.filter(({ target }) => target === parent).reverse()) {
    const removed = [...record.removedNodes];
    children = children.filter((child) => !removed.includes(child));
    const at = children.findIndex((child) => child === record.previousSibling) + 1;
    children.splice(at, 0, ...removed);
  }
  return children;
}

function follow(records: readonly MutationRecord[], observer: MutationObserver): void {
  const swaps = records.filter(({ addedNodes }) => [...addedNodes].some(isFont));
  for (const parent of new Set(swaps.map(({ target }) => target))) {
    let previous: Node | undefined;
    for (const child of withRemoved(parent, records)) {
      if (child.parentNode === parent) previous = child;
      else if (child instanceof Text) {
        const mark = new Comment();
        previous = parent.insertBefore(mark, previous ? previous.nextSibling : parent.firstChild);
        markOf.set(child, mark);
        textOf.set(mark, child);
        observer.observe(child, { characterData: true });
      }
    }
  }
  for (const { type, target } of records) if (type === 'characterData') restoreAround(target);
}

if (typeof window !== 'undefined') {
  const observer = new MutationObserver((records) => {
    restored.clear();
    follow(records, observer);
  });
  observer.observe(document.body, { childList: true, subtree: true });

  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is called with its `this`
  const { insertBefore, removeChild } = Node.prototype;
  Node.prototype.insertBefore = function <T extends Node>(node: T, before: Node | null): T {
    restoreAround(before);
    return insertBefore.call(this, node, before) as T;
  };
  Node.prototype.removeChild = function <T extends Node>(child: T): T {
    restoreAround(child);
    removeChild.call(this, child);
    // Seen together with the translator's next swap, this removal would pass for a part of it.
    if (restored.has(this)) follow(observer.takeRecords(), observer);
    return child;
  };
}
