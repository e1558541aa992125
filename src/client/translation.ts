// A browser's translator swaps text nodes for <font> elements or for other text nodes, while React
// goes on using its own. When React touches one, its parent gets all of its own text back, and is
// translated anew.

/** The comment that keeps the place of a text node which the translator took, and the reverse. */
const markOf = new WeakMap<Node, Comment>();
const textOf = new WeakMap<Node, Node>();

/** React leaves a property on each text node that it will come back to. */
const isOwnText = (node: Node): boolean =>
  node instanceof Text && Object.keys(node).some((key) => key.startsWith('__react'));
const isForeign = (node: Node): boolean =>
  node instanceof Text ? !isOwnText(node) : node.nodeName === 'FONT';

/** The whole parent, because a translation moves words and numbers between its pieces. */
function restoreAround(text: Node | null): void {
  const parent = text && markOf.get(text)?.parentNode;
  if (!parent) return;
  for (const child of [...parent.childNodes]) {
    const own = textOf.get(child);
    if (own) child.replaceWith(own);
    else if (isForeign(child)) child.remove();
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
  const swaps = records.filter(({ addedNodes }) => [...addedNodes].some(isForeign));
  for (const parent of new Set(swaps.map(({ target }) => target))) {
    let previous: Node | undefined;
    for (const child of withRemoved(parent, records)) {
      if (child.parentNode === parent) previous = child;
      else if (isOwnText(child)) {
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
  const observer = new MutationObserver(follow);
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
    if (child instanceof Text) follow(observer.takeRecords(), observer);
    return child;
  };
}
