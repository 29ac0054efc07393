/** Moves the entry at `from` down a binary heap of `size` entries, until no child of it ranks higher. */
function sink(heap: Int32Array, size: number, from: number, scores: Float64Array) {
  const entry = heap[from] as number;
  let place = from;
  for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
    if (child + 1 < size && outranks(heap[child + 1] as number, heap[child] as number, scores)) child++;
    if (!outranks(heap[child] as number, entry, scores)) break;
    heap[place] = heap[child] as number;
    place = child;
  }
  heap[place] = entry;
}

function outranks(one: number, other: number, scores: Float64Array): boolean {
  return (scores[one] as number) > (scores[other] as number) || (scores[one] === scores[other] && one < other);
}

/**
 * The indexes of the `limit` highest scores above 0 that `accepts` lets through, the highest first and ties in order.
 * Indexes are offered from the best down, so `accepts` is never asked about one that ranks below the last result.
 */
export function bestFirst(scores: Float64Array, limit: number, accepts: (index: number) => boolean): number[] {
  const heap = new Int32Array(scores.length);
  let size = 0;
  for (let index = 0; index < scores.length; index++) {
    if ((scores[index] as number) > 0) heap[size++] = index;
  }
  for (let place = (size >> 1) - 1; place >= 0; place--) sink(heap, size, place, scores);

  const best: number[] = [];
  while (size > 0 && best.length < limit) {
    const index = heap[0] as number;
    if (accepts(index)) best.push(index);
    size--;
    heap[0] = heap[size] as number;
    sink(heap, size, 0, scores);
  }
  return best;
}
