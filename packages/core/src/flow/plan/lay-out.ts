import { topologicalOrder } from "../../graph/topological-order.js";
import type { Plan, PlannedStep } from "./plan.js";

/** Where a step stands in a flow: a box of its picture, and the holder of its concurrency limit. */
export interface Place {
  step: PlannedStep;
  upstream: Set<Place>;
}

/** The products that one step makes of one other lane's. The flow's entrance is a lane without either. */
export interface Lane {
  place?: Place;
  source?: Lane;
  next: Map<PlannedStep, Lane>;
}

export interface Layout {
  /** Each after its source, without the entrance. */
  lanes: (Lane & Required<Pick<Lane, "place" | "source">>)[];
  /** The last lane of each path. */
  exits: Lane[];
}

/** Undoes the brackets. A step that meets the same lane twice gets one lane for both, and so runs once per item. */
export function layOut(plan: Plan): Layout {
  const lanes: Layout["lanes"] = [];
  const places = new Map<PlannedStep, Place[]>();

  /** A step keeps to one place, unless it would feed itself there: a full cycle of queues could never move. */
  function placeFor(step: PlannedStep, feeder: Place | undefined): Place {
    const known = places.get(step) ?? [];
    const above = new Set(feeder && known.length > 0 ? topologicalOrder([feeder], (place) => place.upstream) : []);
    let place = known.find((candidate) => !above.has(candidate));
    if (!place) {
      place = { step, upstream: new Set() };
      places.set(step, [...known, place]);
    }
    if (feeder) place.upstream.add(feeder);
    return place;
  }

  function laneAfter(source: Lane, step: PlannedStep): Lane {
    const known = source.next.get(step);
    if (known) return known;
    const lane = { place: placeFor(step, source.place), source, next: new Map() };
    source.next.set(step, lane);
    lanes.push(lane);
    return lane;
  }

  function follow(part: Plan, source: Lane): Lane[] {
    if (!("parts" in part)) return [laneAfter(source, part)];
    if (part.kind === "parallel") return part.parts.flatMap((branch) => follow(branch, source));
    return part.parts.reduce((ends, next) => ends.flatMap((end) => follow(next, end)), [source]);
  }

  return { lanes, exits: follow(plan, { next: new Map() }) };
}
