import { quote } from '../text/escape.ts';
import { shortened } from '../text/words.ts';

export interface Step {
  /**
   * - `key`: a property or an index.
   * - `printed`: a Map's entry, a symbol or a method, known by how a report prints that step.
   * - `any`: a wildcard.
   */
  readonly kind: 'key' | 'printed' | 'any';
  readonly text: string;
  /** Whether any number of steps may come before it, as after `..`. */
  readonly atAnyDepth: boolean;
}

const NAME = /[^\s.[\]()*'"\\,?@]+/y;
const INDEX = /(?:0|[1-9]\d*)(?=\])/y;
const SYMBOL = /Symbol\((?:[^)]|\)(?!\])){0,1000}\)(?=\])/y;
const ESCAPE = /\\(?:u\{(10[\da-f]{4}|[\da-f]{1,5})\}|u([\da-f]{4})|([nrt\\'"]))/iy;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const ITERATOR_CALL = '[Symbol.iterator]()';

/**
 * Reads a path as reports print it, or with JSONPath's wildcards. `$` alone has no steps.
 *
 * @param option The option that it was given to, for an error's message.
 */
export function parsePath(path: string, option: string): Step[] {
  return new PathParser(path, option).steps();
}

class PathParser {
  private readonly path: string;
  private readonly option: string;
  private at = 0;

  constructor(path: string, option: string) {
    this.path = path;
    this.option = option;
  }

  steps(): Step[] {
    if (this.path === '') this.fail('a key or an index');
    const hasRoot = /^\$(?:[.[]|$)/.test(this.path);
    if (hasRoot) this.at++;
    const steps: Step[] = [];
    while (this.at < this.path.length) {
      const isBare = this.at === 0;
      const atAnyDepth = this.take('..');
      if (this.path[this.at] === '[') steps.push({ ...this.bracketed(), atAnyDepth });
      else if (atAnyDepth || this.take('.') || isBare) steps.push({ ...this.named(), atAnyDepth });
      else this.fail("'.' or '['");
    }
    return steps;
  }

  private named(): Omit<Step, 'atAnyDepth'> {
    if (this.take('*')) return { kind: 'any', text: '' };
    const name = this.match(NAME)?.[0] ?? this.fail('a key');
    if (this.take('()')) return { kind: 'printed', text: `.${name}()` };
    if (name !== 'get' || !this.take('(')) return { kind: 'key', text: name };
    const key = this.string();
    const text = key === undefined ? this.otherMapKey() : quote(key);
    if (!this.take(')')) this.fail("')'");
    return { kind: 'printed', text: `.get(${text})` };
  }

  private bracketed(): Omit<Step, 'atAnyDepth'> {
    if (this.take(ITERATOR_CALL)) return { kind: 'printed', text: ITERATOR_CALL };
    this.at++;
    if (this.take('*]')) return { kind: 'any', text: '' };
    if (this.path.startsWith('member ', this.at)) {
      this.fail("'*', as only a wildcard leads into a Set or an unordered list,");
    }
    const symbol = this.match(SYMBOL)?.[0];
    const key = symbol ?? this.string() ?? this.match(INDEX)?.[0];
    if (key === undefined) this.fail("an index, a quoted key or '*'");
    if (!this.take(']')) this.fail("']'");
    return symbol ? { kind: 'printed', text: `[${symbol}]` } : { kind: 'key', text: key };
  }

  /** A key that is not a string, such as `7` or `{ id: 7 }`, up to the bracket that ends it. */
  private otherMapKey(): string {
    const start = this.at;
    for (let depth = 0; depth > 0 || this.path[this.at] !== ')'; ) {
      if (this.string() !== undefined) continue;
      const character = this.path[this.at++] ?? this.fail("')'");
      if (character === '(') depth++;
      if (character === ')') depth--;
    }
    return this.path.slice(start, this.at) || this.fail("a Map's key");
  }

  private string(): string | undefined {
    const mark = this.path[this.at];
    if (mark !== "'" && mark !== '"') return undefined;
    let text = '';
    for (this.at++; !this.take(mark); ) {
      if (this.path[this.at] === '\\') text += this.escape();
      else text += this.path[this.at++] ?? this.fail('a closing quote');
    }
    return text;
  }

  private escape(): string {
    const [, long, short, letter] = this.match(ESCAPE) ?? this.fail('an escape such as \\n');
    if (letter !== undefined) return SHORT_ESCAPES[letter] ?? letter;
    return String.fromCodePoint(Number.parseInt(long ?? short, 16));
  }

  private take(text: string): boolean {
    const isThere = this.path.startsWith(text, this.at);
    if (isThere) this.at += text.length;
    return isThere;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.path);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private fail(wanted: string): never {
    const place = this.at < this.path.length ? `at character ${this.at + 1}` : 'at its end';
    throw new TypeError(
      `${this.option} has a malformed path, ${quote(shortened(this.path, 200))}: it needs ${wanted} ` +
        `${place}. Paths look like a.b[0], ['odd key'], .get('k'), items[*].id or ..id.`,
    );
  }
}
