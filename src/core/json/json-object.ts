import type { Json, JsonList } from './json-list.ts';

/** Up to this many keys, searching them is faster than building a table. */
const FEW_KEYS = 16;
const MANY_KEYS = 200;

/** An object whose values are made when asked for. Of a repeated key, the last counts. */
export class JsonObject {
  private table: Map<string, number> | null = null;

  constructor(
    private readonly names: readonly string[],
    /** Undefined for a name that this object does not have after all. */
    private readonly valueAt: (index: number) => Json | undefined,
    /** The values in the order of the names, if the object is wide enough to have been packed. */
    readonly packed: JsonList | null = null,
  ) {}

  static of(entries: readonly (readonly [string, Json])[]): JsonObject {
    return new JsonObject(
      entries.map(([key]) => key),
      (index) => entries[index][1],
    );
  }

  /** So many members are a collection, which is too slow to search for each of its items. */
  get isWide(): boolean {
    return this.packed !== null || this.names.length > MANY_KEYS;
  }

  get(key: string): Json | undefined {
    const index = this.indexOf(key);
    return index < 0 ? undefined : this.valueAt(index);
  }

  has(key: string): boolean {
    return (this.get(key) ?? null) !== null;
  }

  keys(): readonly string[] {
    return this.packed ? this.names : this.entries().map(([key]) => key);
  }

  entries(): [string, Json][] {
    const entries: [string, Json][] = [];
    this.names.forEach((key, index) => {
      const value = this.indexOf(key) === index ? this.valueAt(index) : undefined;
      if (value !== undefined) entries.push([key, value]);
    });
    return entries;
  }

  private indexOf(key: string): number {
    if (this.names.length <= FEW_KEYS) return this.names.lastIndexOf(key);
    this.table ??= new Map(this.names.map((name, index) => [name, index]));
    return this.table.get(key) ?? -1;
  }
}
