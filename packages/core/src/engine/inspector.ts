// The variables that a function closes over, which only a debugger can see. Node's inspector answers
// within the same tick, and is loaded when two distinct functions of one source are first compared.

import { nodeModule } from './host.ts';

interface RemoteObject {
  readonly objectId?: string;
}

interface Reply {
  readonly result: RemoteObject;
  readonly internalProperties?: readonly { name: string; value: RemoteObject }[];
}

interface Session {
  connect(): void;
  disconnect(): void;
  post(method: string, params: object, done: (error: unknown, reply: Reply) => void): void;
}

/** One scope around a function, as V8 describes it. */
interface Scope {
  readonly description: string;
  readonly object: Readonly<Record<string, unknown>>;
}

const HANDOVER = 'nearmatch.handover';
const HANDOVER_CODE = `globalThis[Symbol.for('${HANDOVER}')]`;

/** The variables around a function, innermost scope first; nothing where the host cannot show them. */
export function scopesOf(fn: object): Scope['object'][] | undefined {
  // Bun and Deno have the module, but not this part of its protocol.
  if ('Bun' in globalThis || 'Deno' in globalThis) return undefined;
  let session: Session | undefined;
  // The session sees the thread's first context, which is not the one that Jest runs a test in.
  let root: Record<symbol, unknown> | undefined;
  try {
    const inspector = nodeModule<{ Session: new () => Session }>('inspector');
    root = nodeModule<{ runInThisContext(code: string): never }>('vm')?.runInThisContext(
      'globalThis',
    );
    if (inspector === undefined || root === undefined) return undefined;
    session = new inspector.Session();
    session.connect();
    return fetchScopes(fn, session, root);
  } catch {
    // Node was built without an inspector, or its permission model denies it.
    return undefined;
  } finally {
    if (root) delete root[Symbol.for(HANDOVER)];
    session?.disconnect();
  }
}

function fetchScopes(
  fn: object,
  session: Session,
  root: Record<symbol, unknown>,
): Scope['object'][] {
  const post = (method: string, params: object): Reply => {
    let answer: Reply | undefined;
    session.post(`Runtime.${method}`, params, (_, reply) => (answer = reply));
    if (answer === undefined) throw new Error(`The inspector did not answer ${method}`);
    return answer;
  };
  const idOf = (value: object): string | undefined => {
    root[Symbol.for(HANDOVER)] = value;
    return post('evaluate', { expression: HANDOVER_CODE, silent: true }).result.objectId;
  };
  const { internalProperties } = post('getProperties', { objectId: idOf(fn), ownProperties: true });
  const list = internalProperties?.find(({ name }) => name === '[[Scopes]]');
  if (list === undefined) return [];
  // The list is a real array. Fetching it whole spares the inspector describing each variable.
  const box: { scopes: Scope[] } = { scopes: [] };
  post('callFunctionOn', {
    objectId: idOf(box),
    functionDeclaration: 'function (scopes) { this.scopes = scopes; }',
    arguments: [{ objectId: list.value.objectId }],
    silent: true,
  });
  return Array.from(box.scopes)
    .filter(({ description }) => description !== 'Global')
    .map(({ object }) => object);
}
