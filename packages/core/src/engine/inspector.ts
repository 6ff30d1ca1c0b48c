// Finds what only a debugger can see: the variables that a function closes over, and an object's
// `#fields`. Node's inspector answers within the same tick, so a synchronous matcher can use it.

import { nodeModule } from './host.ts';

/** An object has an id. A primitive has its value, or its text if JSON cannot hold it. */
interface RemoteObject {
  readonly objectId?: string | undefined;
  readonly value?: unknown;
  readonly unserializableValue?: string | undefined;
}

interface Property {
  readonly name: string;
  /** A private getter has none. */
  readonly value?: RemoteObject;
}

interface Reply {
  readonly result: RemoteObject;
  readonly internalProperties?: readonly Property[];
  readonly privateProperties?: readonly Property[];
}

interface Session {
  connect(): void;
  disconnect(): void;
  post(method: string, params: object, done: (error: unknown, reply: Reply) => void): void;
}

/** The variables of one scope, by name. */
export type Variables = Readonly<Record<string, unknown>>;

/** One scope around a function, as V8 describes it. */
interface Scope {
  readonly description: string;
  readonly object: Variables;
}

const MAILBOX_KEY = 'nearmatch.mailbox';

/**
 * The inspector knows an object only by an id. To turn an object into an id or back, one side
 * pushes it onto an array that both know, the mailbox, and the other side pops it.
 */
class Inspector {
  private readonly session: Session;
  private readonly mailbox: unknown[] = [];
  private readonly mailboxId: string | undefined;

  constructor(session: Session, globals: Record<symbol, unknown>) {
    this.session = session;
    globals[Symbol.for(MAILBOX_KEY)] = this.mailbox;
    try {
      const expression = `globalThis[Symbol.for('${MAILBOX_KEY}')]`;
      this.mailboxId = this.post('evaluate', { expression }).result.objectId;
    } finally {
      delete globals[Symbol.for(MAILBOX_KEY)];
    }
  }

  scopesOf(fn: object): Variables[] {
    const list = this.describe(fn).internalProperties?.find(({ name }) => name === '[[Scopes]]');
    if (list?.value === undefined) return [];
    // The session keeps the list alive. Emptying it frees the copies of the scopes.
    const scopes = Array.prototype.splice.call(this.fetch(list.value), 0, Infinity) as Scope[];
    return scopes.filter(({ description }) => description !== 'Global').map(({ object }) => object);
  }

  privateFieldsOf(object: object): Variables {
    const fields: Record<string, unknown> = {};
    for (const { name, value } of this.describe(object).privateProperties ?? [])
      if (value) fields[name] = this.fetch(value);
    return fields;
  }

  private describe(value: object): Reply {
    this.mailbox.push(value);
    const { objectId } = this.callOnMailbox('pop').result;
    return this.post('getProperties', { objectId, ownProperties: true });
  }

  private fetch({ objectId, value, unserializableValue }: RemoteObject): unknown {
    this.callOnMailbox('push', [{ objectId, value, unserializableValue }]);
    return this.mailbox.pop();
  }

  private callOnMailbox(method: 'push' | 'pop', args?: readonly RemoteObject[]): Reply {
    const call = { objectId: this.mailboxId, functionDeclaration: `[].${method}`, arguments: args };
    return this.post('callFunctionOn', call);
  }

  private post(method: string, params: object): Reply {
    let answer: Reply | undefined;
    this.session.post(`Runtime.${method}`, params, (_, reply) => (answer = reply));
    if (answer === undefined) throw new Error(`The inspector did not answer ${method}`);
    return answer;
  }
}

let connected: Inspector | undefined;

/** One session serves all the functions that are compared before the test next awaits or ends. */
function connect(): Inspector | undefined {
  // Bun and Deno have the module, but not this part of its protocol.
  if ('Bun' in globalThis || 'Deno' in globalThis) return undefined;
  const inspector = nodeModule<{ Session: new () => Session }>('inspector');
  const vm = nodeModule<{ runInThisContext(code: string): Record<symbol, unknown> }>('vm');
  if (inspector === undefined || vm === undefined) return undefined;
  const session = new inspector.Session();
  session.connect();
  void Promise.resolve().then(() => {
    connected = undefined;
    session.disconnect();
  });
  // The session sees the thread's first context, which is not the one that Jest runs a test in.
  return new Inspector(session, vm.runInThisContext('globalThis'));
}

/** The variables around a function, innermost scope first; nothing where the host cannot show them. */
export function scopesOf(fn: object): Variables[] | undefined {
  return ask((inspector) => inspector.scopesOf(fn));
}

/** An object's `#fields`, by name; nothing where the host cannot show them. */
export function privateFieldsOf(object: object): Variables | undefined {
  return ask((inspector) => inspector.privateFieldsOf(object));
}

function ask<Answer>(question: (inspector: Inspector) => Answer): Answer | undefined {
  try {
    connected ??= connect();
    return connected && question(connected);
  } catch {
    // Node was built without an inspector, or its permission model denies it.
    return undefined;
  }
}
