import { END } from '../formats/input/byte-cursor.ts';
import type { Json } from './json-list.ts';
import { readString } from './read-string.ts';
import { SyntaxFault } from './syntax-fault.ts';
import { BYTE, isQuote, opensContainer, startsWord, type Tokens } from './tokens.ts';
import type { ValueParser } from './value-parser.ts';
import { WRAPS_ITS_ARGUMENT } from './words.ts';

export interface Declaration {
  readonly name: string;
  readonly bytes: number;
  /** A fault if the value turned out not to be a plain literal. */
  readonly value: Json | SyntaxFault;
}

const UNNAMED = 'data';
const MAX_DECLARATIONS = 100_000;

/** Picks the literals out of source code: `var mesh = {…}`, `export default […]`, `load({…})`. */
export class DeclarationScanner {
  readonly declarations: Declaration[] = [];
  /** Calls or arithmetic were passed over, and might have changed the data. */
  sawCode = false;
  private name = UNNAMED;
  /** Between the colon and the equals sign of `name: Type = …`. */
  private inType = false;
  private tokenCount = 0;
  /** The text is the inside of an object, copied without its braces. */
  private looseMembers = false;

  constructor(
    private readonly tokens: Tokens,
    private readonly parser: ValueParser,
  ) {}

  scan(): this {
    for (let byte; (byte = this.tokens.peek()) !== END; this.tokenCount++) {
      if (this.declarations.length === MAX_DECLARATIONS) {
        throw this.tokens.unexpected(`no more than ${MAX_DECLARATIONS} declarations`);
      }
      if (startsWord(byte)) this.word();
      else if (isQuote(byte)) this.string();
      else this.punctuation(byte);
    }
    return this;
  }

  private word(): void {
    const { tokens } = this;
    const { offset } = tokens;
    const word = tokens.word();
    const next = tokens.peek();
    if (word === 'default' || word === 'return') {
      this.name = UNNAMED;
      this.literal();
    } else if (next === BYTE.openTuple && WRAPS_ITS_ARGUMENT.test(word)) {
      this.record(offset, () => this.parser.afterWord(word, offset));
    } else if (next === BYTE.openTuple) {
      tokens.at++;
      const isWrapper = this.declarations.length === 0 && !this.sawCode;
      if (word === 'JSON.parse' || (isWrapper && opensContainer(tokens.peek()))) this.literal();
      else this.sawCode = true;
    } else if (/^(var|let|const)$/.test(word)) {
      this.inType = false;
    } else if (!this.inType && word !== 'new') {
      this.name = word.replace(/^(module|window|this)\.|(?<=^|\.)exports(\.|$)/g, '') || UNNAMED;
    }
  }

  private string(): void {
    const { offset } = this.tokens;
    const text = this.quoted();
    if (this.tokenCount === 0 && this.tokens.peek() === END) this.record(offset, () => text);
    else this.name = text;
  }

  /** A quote in a regular expression or in prose opens no string, so a fault here is no error. */
  private quoted(): string {
    try {
      return readString(this.tokens);
    } catch (error) {
      if (error instanceof SyntaxFault) return '';
      throw error;
    }
  }

  private punctuation(byte: number): void {
    this.tokens.at++;
    if (byte === BYTE.colon && this.tokenCount === 1) this.looseMembers = true;
    if (byte === BYTE.equals || (byte === BYTE.colon && this.looseMembers)) {
      this.inType = false;
      this.literal();
    } else if (byte === BYTE.colon) this.inType = true;
    else if (byte === BYTE.semicolon) this.inType = false;
    else if (byte === BYTE.star || byte === BYTE.plus) this.sawCode = true;
  }

  private literal(): void {
    const { tokens, parser } = this;
    while (tokens.peek() === BYTE.openTuple && tokens.byte(1) === BYTE.openObject) tokens.at++;
    const byte = tokens.peek();
    const { offset } = tokens;
    if (opensContainer(byte)) this.record(offset, () => parser.value());
    else if (isQuote(byte)) this.record(offset, () => this.embedded());
    else if (startsWord(byte) && this.startsWith('new Array(')) {
      this.record(offset, () => parser.value());
    }
  }

  /** JSON between backticks is read where it lies; other strings are unescaped first. */
  private embedded(): Json {
    const { tokens } = this;
    let ahead = 1;
    while (ahead < 80 && tokens.byte(ahead) <= 0x20) ahead++;
    if (tokens.byte() !== BYTE.backtick || !opensContainer(tokens.byte(ahead)))
      return this.quoted();
    tokens.at++;
    const value = this.parser.value();
    tokens.expect(BYTE.backtick);
    return value;
  }

  private startsWith(text: string): boolean {
    return [...text].every((letter, at) => this.tokens.byte(at) === letter.charCodeAt(0));
  }

  private record(offset: number, read: () => Json): void {
    let value: Json | SyntaxFault;
    try {
      value = read();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      value = error;
      this.parser.depth = 0;
    }
    this.declarations.push({ name: this.name, value, bytes: this.tokens.offset - offset });
    this.name = UNNAMED;
  }
}
