import { KitError } from "../errors/kit-error.js";

/**
 * Everything that `roots` depend on, and the roots, with each node after its dependencies. The order follows only from
 * the order of the roots and of each node's dependencies. It uses no recursion, so depth is no limit.
 */
export function topologicalOrder<T>(roots: Iterable<T>, dependenciesOf: (node: T) => Iterable<T>): T[] {
  const done = new Set<T>();
  const open = new Set<T>();
  const stack: { node: T; rest: Iterator<T> }[] = [];

  const enter = (node: T) => {
    if (done.has(node)) return;
    if (open.has(node)) throw new KitError("graph_cycle", "The graph has a cycle, so its nodes have no order.");
    open.add(node);
    stack.push({ node, rest: dependenciesOf(node)[Symbol.iterator]() });
  };

  for (const root of roots) {
    enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.rest.next();
      if (next.done) {
        stack.pop();
        open.delete(top.node);
        done.add(top.node);
      } else {
        enter(next.value);
      }
    }
  }
  return [...done];
}
