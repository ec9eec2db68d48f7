/** A function of the library that is checked as an algorithm. */
export interface BoundFunction {
  /** As the library's users write it, such as `Sorting.mergeSort` or `etl::sort`. */
  readonly name: string;
  readonly algorithm: string;
  /** Of its overload in the adapter, if that has one. */
  readonly label?: string;
  /** How it is called, in a few words. */
  readonly how: string;
  /** The habits that were declared for it, and any stronger promise that it was seen to keep. */
  readonly notes: readonly string[];
}

/** A function whose name proposed an algorithm, but which fits no convention. */
export interface UnboundFunction {
  readonly name: string;
  readonly algorithm: string;
  /** The nearest miss, or why it was not tried. */
  readonly reason: string;
}

/** What `--library` made of its target. */
export interface LibrarySummary {
  readonly target: string;
  readonly bound: readonly BoundFunction[];
  readonly unbound: readonly UnboundFunction[];
}
