// What the data of the main job gives with no language model, to put its gains in proportion.
import { keywordRetriever, readDataset } from "@kit/sdk";
import { sharedData } from "../../test-support/test-model.js";
import { TASKS } from "../main-job/tasks.js";
import { printTable } from "../table.js";

async function measure([name, [trainFile, testFile, target]]) {
  const read = (file) => readDataset(sharedData(file), { target, onWarning() {} });
  const [all, test] = [await read(trainFile), await read(testFile)];
  const textOf = ({ input }) => Object.values(input)[0];
  const tested = new Set(test.map(textOf));
  const train = all.filter((row) => !tested.has(textOf(row)));

  const retriever = keywordRetriever(train, { text: textOf });
  let right = 0;
  for (const row of test) {
    const [nearest] = await retriever.search(textOf(row), { limit: 1 });
    if (nearest?.document.target[target] === row.target[target]) right++;
  }
  return { Data: name, "The label of the nearest training row": `${((100 * right) / test.length).toFixed(1)}%` };
}

printTable(await Promise.all(Object.entries(TASKS).map(measure)));
