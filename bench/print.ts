/** Prints the headings, and gives the function that prints a row under them. Spaces in front of a heading widen its column. */
export function printHeadings(headings: string[]): (cells: (string | number)[]) => void {
  const printRow = (cells: (string | number)[]): void =>
    console.log(cells.map((cell, column) => String(cell).padStart(headings[column]?.length ?? 0)).join("  "));
  printRow(headings);
  return printRow;
}

export function printPeakMemory(): void {
  console.log(`Peak memory of the process: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}
