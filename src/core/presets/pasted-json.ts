/** One object read from the middle of a text. */
export interface ObjectReading {
  /** The fields that were read before any fault. */
  readonly value: Record<string, unknown>;
  readonly start: number;
  /** Just past the closing brace, or at the fault. */
  readonly end: number;
  readonly fault: string | null;
}

const MAX_DEPTH = 32;
const MAX_FIELDS = 10_000;
const MAX_VALUES = 1_000_000;

// `\s` takes in non-breaking spaces. A `>` that starts a line is a quoted reply.
const GAP = /[\s\u200b-\u200f\u2060]+(?:(?<=[\r\n]\s{0,8})>[> ]*)?|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const NUMBER = /[-−]?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-−+]?\d+)?(?![\w.])/y;
const WORD = /(?:true|false|null)\b/y;
const CURLY = '“”„‟';

class Fault extends Error {}

/** JSON as chat programs and editors pass it on. Unlike JSON.parse, it refuses a repeated field. */
class Reader {
  private fields = 0;
  private values = 0;
  private readonly text: string;
  at: number;

  constructor(text: string, at: number) {
    this.text = text;
    this.at = at;
  }

  object(into: Record<string, unknown>, depth: number): Record<string, unknown> {
    this.items('}', () => {
      const key = this.string() ?? this.expected('a field name in double quotes');
      if (++this.fields > MAX_FIELDS) throw new Fault('it holds over 10,000 fields');
      if (key in into) throw new Fault(`${JSON.stringify(key.slice(0, 40))} is given twice`);
      if (!this.take(':')) this.expected('":"');
      into[key] = this.value(depth + 1);
    });
    return into;
  }

  private value(depth: number): unknown {
    if (depth > MAX_DEPTH) throw new Fault('it is nested too deeply');
    if (++this.values > MAX_VALUES) throw new Fault('it holds over a million values');
    const first = this.peek();
    if (first === '{') return this.object(Object.create(null), depth);
    if (first === '[') {
      const list: unknown[] = [];
      this.items(']', () => list.push(this.value(depth + 1)));
      return list;
    }
    const token = this.match(NUMBER) ?? this.match(WORD);
    if (token !== null) return JSON.parse(token.replaceAll('−', '-'));
    return this.string() ?? this.expected('a value');
  }

  private items(close: string, readItem: () => void): void {
    this.at++;
    while (!this.take(close)) {
      readItem();
      if (!this.take(',') && this.peek() !== close) this.expected(`"," or "${close}"`);
    }
  }

  /** A curly quote ends only a string that began with one; in any other it is plain text. */
  private string(): string | null {
    const opening = this.peek();
    if (!opening || !`"${CURLY}`.includes(opening)) return null;
    const closing = opening === '"' ? '"' : `"${CURLY}`;
    let end = this.at + 1;
    while (end < this.text.length && !closing.includes(this.text[end])) {
      end += this.text[end] === '\\' ? 2 : 1;
    }
    if (end >= this.text.length) throw new Fault('the text ends too soon');
    const body = this.text.slice(this.at + 1, end);
    const straight = opening === '"' ? body : body.replace(new RegExp(`[${CURLY}]`, 'g'), '"');
    try {
      const value: string = JSON.parse(`"${straight}"`);
      this.at = end + 1;
      return value;
    } catch {
      throw new Fault('a text in quotes holds a line break, a tab or a single backslash');
    }
  }

  private match(pattern: RegExp): string | null {
    pattern.lastIndex = this.at;
    const token = pattern.exec(this.text)?.[0] ?? null;
    this.at += token?.length ?? 0;
    return token;
  }

  private peek(): string {
    while (this.match(GAP));
    return this.text.charAt(this.at);
  }

  private take(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  private expected(what: string): never {
    if (!this.peek()) throw new Fault('the text ends too soon');
    const [found] = this.text.slice(this.at, this.at + 20).split(/[\r\n]/);
    throw new Fault(`expected ${what}, but found ${JSON.stringify(found)}`);
  }
}

/** `start` is the place of the opening brace. */
export function readObjectAt(text: string, start: number): ObjectReading {
  const reader = new Reader(text, start);
  // With no prototype, "__proto__" and "constructor" are fields like any other.
  const value: Record<string, unknown> = Object.create(null);
  try {
    reader.object(value, 0);
    return { value, start, end: reader.at, fault: null };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { value, start, end: reader.at, fault: error.message };
  }
}
