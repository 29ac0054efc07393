import { KitError } from "@kit/core";
import { createLimiter } from "@kit/core/internal";
import type { Model, ModelRequest, Reply } from "@kit/models";
import { BudgetSpent, Cashier, checkBudget, Wallet } from "@kit/trainer/internal";
import type { ApiKey } from "../access/keyring.js";
import { readSpending, type Spending, writeSpending } from "./spending-file.js";

/** Makes a call for one key, if its budget covers it. */
export type Account = (model: Model, request: ModelRequest) => Promise<{ reply: Reply; usd?: number }>;

/** What a key has spent. A call counts from before it is sent, at the most that it can cost, so that a kill forgets nothing. */
type Spent = { calls: number; usd: number };

function cashierFor({ budget = {} }: ApiKey, spent: Spent, save: () => Promise<void>): Cashier {
  if (budget.usd === undefined) return new Cashier();
  async function change(usd: number) {
    spent.usd = Math.max(0, spent.usd + usd);
    await save();
  }
  const wallet = new Wallet(budget.usd, {
    async reserve(usd) {
      await change(usd);
      return (paid) => change(paid - usd);
    },
  });
  wallet.charge(spent.usd);
  return new Cashier(wallet);
}

function createAccount(
  { name, budget = {} }: ApiKey,
  cashier: Cashier,
  spent: Spent,
  save: () => Promise<void>,
): Account {
  async function pay(model: Model, request: ModelRequest) {
    if (spent.calls >= (budget.calls ?? Number.POSITIVE_INFINITY)) throw new BudgetSpent();
    spent.calls++;
    // A provider bills a call that was cancelled, so cancelling is no way round the cap.
    let billed = false;
    try {
      await save();
      request.signal?.throwIfAborted();
      const { reply, usd } = await cashier.generate(model, request, ({ messages, ...options }) =>
        model.generate(messages, options),
      );
      billed = !reply.cached;
      if (billed && !cashier.wallet) spent.usd += usd ?? 0;
      return { reply, usd: billed ? usd : 0 };
    } finally {
      if (!billed && !request.signal?.aborted) spent.calls--;
      await save();
    }
  }

  return (model, request) =>
    pay(model, request).catch((error: unknown) => {
      if (!(error instanceof BudgetSpent)) throw error;
      throw new KitError(
        "spending_cap",
        `The key "${name}" has reached its cap on the server. Ask for it to be raised.`,
      );
    });
}

/** An account for each key, by its name. A cap on money with a model of unknown price is refused now. */
export async function openAccounts(
  keys: readonly ApiKey[],
  models: readonly Model[],
  file?: string,
): Promise<Map<string, Account>> {
  const path = keys.some(({ budget }) => budget) ? file : undefined;
  const spending: Spending = path === undefined ? new Map() : await readSpending(path);
  const inTurn = createLimiter(1);
  // Changes that come while a write is waiting its turn share that write.
  let waiting: Promise<void> | undefined;
  async function write(): Promise<void> {
    if (path === undefined) return;
    waiting ??= inTurn(async () => {
      await Promise.resolve();
      waiting = undefined;
      await writeSpending(path, spending);
    });
    await waiting;
  }
  await write();

  const accounts = new Map<string, Account>();
  for (const key of keys) {
    const { name, budget } = key;
    checkBudget(budget ?? {});
    const spent = spending.get(name) ?? { calls: 0, usd: 0 };
    if (budget) spending.set(name, spent);
    const save = budget ? write : async () => {};
    const cashier = cashierFor(key, spent, save);
    for (const model of models) await cashier.prices.of(model);
    accounts.set(name, createAccount(key, cashier, spent, save));
  }
  return accounts;
}
