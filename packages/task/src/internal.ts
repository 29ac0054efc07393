// For kit's own packages. It is no part of the public API, and may change in any release.
export { withImages } from "./inputs/images.js";
export { type ChosenMetric, chooseMetric } from "./scoring/choose-metric.js";
