/** Reads a cell unchecked, because the check of `itemAt` would cost too much in the searches' inner loops. */
export const at = (cells: Int32Array, index: number): number => cells[index] as number;

export function add(cells: Int32Array, index: number, amount: number): void {
  cells[index] = (cells[index] as number) + amount;
}

/** Zero for no numbers. Unlike `Math.max`, it takes a list of any length. */
export const largest = (numbers: number[]): number => numbers.reduce((most, number) => Math.max(most, number), 0);
