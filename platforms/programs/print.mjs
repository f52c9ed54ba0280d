/** Prints results so that they can be told from whatever else the host prints. */
export function printResults(results) {
  console.log(`RESULTS ${JSON.stringify(results)}`);
}
