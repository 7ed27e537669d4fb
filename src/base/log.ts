type Write = (facts: object, message: string) => void;

/** The part of pino that the program uses. */
export interface Log {
  debug: Write;
  info: Write;
  warn: Write;
  error: Write;
}
