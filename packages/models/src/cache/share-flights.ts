import { onAbort } from "@kit/core/internal";

interface Flight<T> {
  result: Promise<T>;
  controller: AbortController;
  waiting: number;
  claimed: boolean;
}

/**
 * Lets callers with one key wait for one piece of work, which is aborted only when all of them have left.
 * Exactly one of those who stay is told that it is the `first`.
 */
export function shareFlights<T>() {
  const flights = new Map<string, Flight<T>>();

  function start(key: string, work: (signal: AbortSignal) => Promise<T>): Flight<T> {
    const controller = new AbortController();
    const result = work(controller.signal).finally(() => controller.signal.aborted || flights.delete(key));
    const flight = { result, controller, waiting: 0, claimed: false };
    flights.set(key, flight);
    return flight;
  }

  return (key: string, work: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal) =>
    new Promise<{ value: T; first: boolean }>((resolve, reject) => {
      const flight = flights.get(key) ?? start(key, work);
      flight.waiting++;
      const stopListening = onAbort(signal, (reason) => {
        reject(reason);
        if (--flight.waiting > 0) return;
        if (flights.get(key) === flight) flights.delete(key);
        flight.controller.abort(reason);
      });
      flight.result
        .finally(stopListening)
        .then((value) => {
          if (signal?.aborted) return reject(signal.reason);
          resolve({ value, first: !flight.claimed });
          flight.claimed = true;
        })
        .catch(reject);
    });
}
