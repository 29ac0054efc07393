export const CENSUS_SOURCE = "U.S. Census Bureau, 2020 Census, resident population on 1 April 2020";

/** The five most populous states, largest first. */
export const CENSUS = new Map([
  ["California", 39_538_223],
  ["Texas", 29_145_505],
  ["Florida", 21_538_187],
  ["New York", 20_201_249],
  ["Pennsylvania", 13_002_700],
]);
