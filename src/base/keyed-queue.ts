/** Runs the work for one key in order, one piece at a time. Different keys do not wait for each other. */
export class KeyedQueue {
  private readonly lines = new Map<string, { last: Promise<unknown>; length: number }>();

  run<Value>(key: string, work: () => Promise<Value>): Promise<Value> {
    const line = this.lines.get(key) ?? { last: Promise.resolve(), length: 0 };
    const result = line.last.then(work).finally(() => {
      if (--line.length === 0) this.lines.delete(key);
    });
    line.last = result.catch(() => undefined);
    line.length++;
    this.lines.set(key, line);
    return result;
  }

  /** How many pieces of work for this key are running or waiting. */
  lengthOf(key: string): number {
    return this.lines.get(key)?.length ?? 0;
  }

  async drained(): Promise<void> {
    while (this.lines.size) await Promise.all([...this.lines.values()].map(({ last }) => last));
  }
}
