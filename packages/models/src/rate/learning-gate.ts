import { LONGEST_WAIT_MS } from "../wrappers/with-retry.js";
import type { Gate } from "./rate-limiter.js";

/** Until a server refuses something, this many requests may run without being paced. */
const FREE_PLACES = 32;
/** Requests a second beyond those. It climbs so fast that a backlog of a thousand is gone in about three seconds. */
const FIRST_RATE = 12;
/** The time in which a climbing rate grows by a factor of e, while nothing is known of the server. */
const CLIMB_MS = 700;
/** The same once a refusal has shown how soon the server objects. A climb is never quicker than two such round trips. */
const QUICKEST_CLIMB_MS = 200;
/** A climb that was refused may be tried again up to this share of the rate that it had reached. */
const SECOND_CLIMB = 0.6;
/** The share of the measured limit to go on at. */
const MARGIN = 0.9;
/** The limit is measured on the latest requests, and not on fewer than a handful. */
const [SAMPLES, FEWEST_SAMPLES] = [32, 8];
const REMEMBERED = 256;
const USUAL_DELAY_MS = 1000;
const IDLE_MS = 1000;
const FORGET_MS = 300_000;
/** Timers fire late. The pace may make up this much. */
const SLACK_MS = 15;

interface Sent {
  at: number;
  refused: boolean;
  /** False for a request that took a free place. */
  paced: boolean;
}

/** The rate at which `sent` were accepted, from the first of them to `end`. */
const perSecond = (sent: readonly Sent[], end: number) =>
  (1000 * Math.max(1, sent.filter(({ refused }) => !refused).length)) / Math.max(1, end - (sent[0]?.at ?? end));

/**
 * Learns a server's limit from its refusals, as TCP learns a link's from its losses. It paces starts rather than
 * counting requests in flight, because a limit is on starts and a reply may take a minute.
 *
 * The rate climbs fast up to a ceiling: a little under what the server was accepting when it last refused. Above that it
 * creeps, ever bolder, in case the limit has risen. A lone refusal only lowers the rate, and so do those of requests
 * that were already on their way at too high a pace. Otherwise two in a row, or a long delay, mean that the allowance is
 * spent, and then everyone waits for as long as the server asked.
 */
export function learningGate(): Gate {
  let [rate, ceiling] = [FIRST_RATE, Number.POSITIVE_INFINITY];
  let [nextAt, pausedUntil, refusedAt] = [0, 0, Number.NEGATIVE_INFINITY];
  let [running, sinceCut, cuts] = [0, 0, 0];
  let climbMs = CLIMB_MS;
  let recent: Sent[] = [];
  /** A pause's refusals are still coming in when it begins, so the rate to go on at is set when it ends. */
  let paused = false;

  const limited = (now: number) => now - refusedAt < FORGET_MS;

  function speedUp() {
    sinceCut++;
    if (rate < ceiling) rate = Math.min(ceiling, rate + 1000 / climbMs, 1e6);
    else rate = Math.min(rate * (1 + Math.min(0.04, sinceCut * 1e-5)), 1e6);
  }

  function slowDown(refused: Sent, now: number, delay: number) {
    // What became of later requests is not known yet.
    const known = recent.slice(0, recent.indexOf(refused) + 1);
    const measured = known.length >= FEWEST_SAMPLES;
    // A pause or the foot of a climb would make the limit seem too low. Too high a guess costs less: it is soon refused.
    const latest = known.slice(-SAMPLES).filter(({ at }) => at >= pausedUntil);
    const accepted = measured
      ? perSecond(latest.length >= FEWEST_SAMPLES ? latest : known, refused.at)
      : perSecond(recent, now + delay);
    const limit = MARGIN * (limited(now) ? Math.min(rate, accepted) : accepted);
    // The average over a steep climb is far below its end, and creeping up from there would take long.
    const reached = limited(now) && rate < ceiling ? rate * Math.exp((refused.at - now) / climbMs) : 0;
    // An opening burst measures as a vast rate, so a refusal may set the ceiling but never raise the rate.
    rate = Math.min(rate, limit);
    // A server that refuses everything, even after a pause, is closed for a while. That says nothing about its limit.
    const closed =
      known.length > 1 && known.slice(-2).every((sent) => sent.refused) && latest.every((sent) => sent.refused);
    if (!closed) ceiling = measured ? Math.max(limit, SECOND_CLIMB * reached) : Number.POSITIVE_INFINITY;
    nextAt = now + Math.min(delay, 1000 / rate);
    climbMs = Math.max(QUICKEST_CLIMB_MS, 2 * (now - refused.at));
    sinceCut = 0;
    cuts++;
  }

  function refuse(sent: Sent, current: boolean, delay: number, now: number) {
    sent.refused = true;
    // Requests that left before the last cut or pause say nothing about the new rate.
    if (current) slowDown(sent, now, delay);
    refusedAt = now;
    const place = recent.indexOf(sent);
    const inARow = place < 0 || recent[place - 1]?.refused || recent[place + 1]?.refused;
    const alreadySlowed = sent.paced && !current;
    if ((!inARow || alreadySlowed) && delay <= USUAL_DELAY_MS) return;
    pausedUntil = Math.max(pausedUntil, now + delay);
    nextAt = Math.min(nextAt, pausedUntil);
    paused = true;
    cuts++;
  }

  return {
    wait: (now) => (!limited(now) && running < FREE_PLACES ? 0 : Math.max(nextAt, pausedUntil) - now),
    enter(now, _request, queued) {
      if (paused) rate = Math.min(rate, perSecond(recent, now));
      paused = false;
      if (!queued && now - Math.max(recent.at(-1)?.at ?? 0, pausedUntil) > IDLE_MS) {
        // What was sent before a lull says how little was wanted, not how much is allowed.
        recent = [];
        if (!limited(now)) [rate, ceiling, climbMs] = [FIRST_RATE, Number.POSITIVE_INFINITY, CLIMB_MS];
      }
      if (queued) speedUp();
      nextAt = Math.min(Math.max(nextAt, now - SLACK_MS), now) + 1000 / rate;

      const sent = { at: now, refused: false, paced: queued || limited(now) };
      const cutsBefore = cuts;
      if (recent.push(sent) > REMEMBERED) recent.shift();
      running++;
      return ({ refused, retryAfterMs = USUAL_DELAY_MS }, end) => {
        running--;
        if (refused && retryAfterMs <= LONGEST_WAIT_MS) refuse(sent, cutsBefore === cuts, retryAfterMs, end);
      };
    },
  };
}
