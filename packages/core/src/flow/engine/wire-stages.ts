import { type Lane, layOut, type Place } from "../plan/lay-out.js";
import type { Plan } from "../plan/plan.js";
import type { Inbox, Track } from "./inbox.js";
import { Stage, type StageOwner } from "./stage.js";

/** Makes a stage for each place of the plan and joins them, with the ends of the paths leading to `exit`. */
export function wireStages(plan: Plan, run: StageOwner, exit: Inbox): { stages: Stage[]; start(): void } {
  const { lanes, exits } = layOut(plan);
  const stages = new Map<Place, Stage>();
  const wired = new Map<Lane, { stage: Stage; track: Track }>();

  function trackFrom(source: Lane, inbox: Inbox, order: number): Track {
    const from = wired.get(source);
    const track = { order, count: 0, link: from && inbox.linkFrom(from.stage), next: [] };
    from?.track.next.push(track);
    from?.stage.outboxes.add(inbox);
    return track;
  }

  for (const [order, lane] of lanes.entries()) {
    const stage = stages.get(lane.place) ?? new Stage(lane.place.step, run);
    stages.set(lane.place, stage);
    wired.set(lane, { stage, track: trackFrom(lane.source, stage.inbox, order) });
  }
  for (const [path, lane] of exits.entries()) trackFrom(lane, exit, path);

  return {
    stages: [...stages.values()],
    // A producer is a step that is called once, on no item.
    start() {
      for (const { stage, track } of wired.values()) if (!track.link) stage.inbox.put(track, undefined);
    },
  };
}
