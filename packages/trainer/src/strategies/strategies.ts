import { constrainedStrategy, randomStrategy } from "./batch-strategies.js";
import { paretoStrategy } from "./pareto-strategy.js";

export const STRATEGIES = { pareto: paretoStrategy, random: randomStrategy, constrained: constrainedStrategy };
