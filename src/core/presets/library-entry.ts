/** One file in the preset library. */
export interface LibraryEntry {
  readonly id: string;
  /** The preset's own name, or else its file's. */
  readonly name: string;
  readonly modelName: string | null;
  /** A PNG. */
  readonly thumbnail: Uint8Array | null;
  /** Why the file cannot be applied, or null when it can. */
  readonly problem: string | null;
}
