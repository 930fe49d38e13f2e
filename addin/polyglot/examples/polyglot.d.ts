/** What GraalJS gives a script to reach other languages. */
declare const Polyglot: {
  /** The value of a source. Only the source knows its type, so the caller states it. */
  eval(language: string, source: string): unknown;
  /** Puts a value in the bindings that all languages share. */
  export(name: string, value: unknown): void;
};

/** A rule of a model: calling it tells whether it holds, and `check` also why not. */
interface Rule<Arguments extends unknown[]> {
  (...values: Arguments): boolean;
  check(...values: Arguments): {
    passed: boolean;
    message: string;
    figures: string[];
  };
}
