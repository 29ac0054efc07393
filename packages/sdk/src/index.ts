export * from "@kit/autograd";
export * from "@kit/core";
export * from "@kit/dataclass";
export * from "@kit/datasets";
export * from "@kit/models";
export * from "@kit/prompt";
export * from "@kit/retrieval";
export * from "@kit/trainer";
