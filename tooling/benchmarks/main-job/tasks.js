/** The training file, the test file and the target column. */
export const TASKS = {
  banking: ["banking/train-10.csv", "banking/test-10.csv", "category"],
  TREC: ["trec/train.csv", "trec/test.csv", "type"],
};
