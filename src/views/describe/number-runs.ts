/** Rising numbers, of which three or more in a row make one run. */
export function runsIn(sorted: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const number of sorted) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs.flatMap((run) => (run.length > 2 ? [run] : run.map((number) => [number])));
}

export const runText = (run: readonly number[]): string => (run.length > 1 ? `${run[0]}–${run.at(-1)}` : `${run[0]}`);
