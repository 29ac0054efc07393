import fc from "fast-check";
import { expect, test } from "vitest";
import { Link, LinkLost } from "./link.js";
import { answerOver, askOver } from "./requests.js";

/** Two ends, between which `copies` says how often each entry arrives. */
function pair(copies = () => 1) {
  const wire = [];
  const ends = [0, 1].map(
    (side) =>
      new Link(async (header, bytes) => {
        for (let left = copies(); left > 0; left--) wire.push([1 - side, header, bytes]);
      }),
  );
  async function settle() {
    do {
      for (const [side, header, bytes] of wire.splice(0)) ends[side].receive(header, bytes);
      await new Promise(setImmediate);
    } while (wire.length > 0);
  }
  async function heartbeat() {
    for (const end of ends) end.heartbeat(true);
    await settle();
  }
  return { ends, wire, settle, heartbeat };
}

test("messages arrive in order and once each, whichever entries are dropped or doubled", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(2), { maxLength: 60, size: "max" }), async (fates) => {
      const { ends, heartbeat } = pair(() => fates.pop() ?? 1);
      const heard = [[], []];
      const messages = [0, 1, "long".repeat(70_000), 3, 4, 5];
      for (const [side, end] of ends.entries()) end.onMessage = (body) => heard[side].push(body);
      for (const message of messages) {
        for (const end of ends) end.send(message);
        await heartbeat();
      }
      while (fates.length > 0) await heartbeat();
      await heartbeat();
      expect(heard).toEqual([messages, messages]);
    }),
  ));

test("one heartbeat makes up for everything that Redis lost, and what has arrived is not sent again", async () => {
  let posted = 0;
  const { ends, wire, heartbeat } = pair(() => ++posted && 1);
  const heard = [];
  ends[1].onMessage = (message) => heard.push(message);
  const messages = Array.from({ length: 200 }, (_, index) => index);
  for (const message of messages) ends[0].send(message);
  wire.length = 100;
  posted = 0;
  await heartbeat();
  expect(heard).toEqual(messages);
  // There are two heartbeats and one request to resend.
  expect(posted).toBe(100 + 3);
});

test.each([
  ["the peer is not connected", false, 4],
  ["the peer is connected and says nothing", true, 120],
  ["Redis is away", undefined, undefined],
])("when %s (%s), the link is lost after %s heartbeats", (_, connected, expected) => {
  const link = new Link(async () => {});
  let count = 0;
  for (; !link.lost.aborted && count < 500; count++) link.heartbeat(connected);
  expect(link.lost.aborted ? count : undefined).toBe(expected);
});

function askerOf(methods) {
  const { ends, settle } = pair();
  answerOver(ends[1], methods);
  const ask = askOver(ends[0]);
  return { link: ends[0], ask: (...call) => Promise.all([ask(...call), settle()]).then(([answer]) => answer) };
}

test.each([
  [new Date(0)],
  [new Map([[1, new Set([2n])]])],
  [Uint8Array.of(1, 2)],
  [{ a: undefined }],
  [undefined],
  [0],
])("%o travels to a method and back", async (value) => {
  expect(await askerOf({ echo: (given) => given }).ask("echo", value)).toStrictEqual(value);
});

test("a request fails with the method's error, for a value that can't travel, and when the link is lost", async () => {
  const { ask, link } = askerOf({
    fail: () => Promise.reject(new RangeError("No.")),
    act: () => () => {},
    hang: () => new Promise(() => {}),
  });
  await expect(ask("fail")).rejects.toStrictEqual(new RangeError("No."));
  await expect(ask("act")).rejects.toThrow("could not be cloned");
  await expect(ask("hang", () => {})).rejects.toThrow("could not be cloned");
  const hanging = ask("hang");
  await link.close();
  await expect(hanging).rejects.toBeInstanceOf(LinkLost);
  await expect(ask("fail")).rejects.toBeInstanceOf(LinkLost);
});
