export interface Cost {
  calls: number;
  usd: number;
}

export const FREE: Cost = { calls: 0, usd: 0 };

export const plus = (a: Cost, b: Cost): Cost => ({ calls: a.calls + b.calls, usd: a.usd + b.usd });

export const times = ({ calls, usd }: Cost, factor: number): Cost => ({ calls: calls * factor, usd: usd * factor });
