// A function is its source, its own enumerable properties and the outer variables that it uses.

import { scopesOf } from '../engine/inspector.ts';
import {
  allOwnKeys,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  isObject,
  isPrimitive,
  NativeMap,
} from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { classOf } from './class-info.ts';
import { functionName, sourceOf } from './functions.ts';
import { withFields, withValue } from './make-shape.ts';
import { ownKeys } from './plain.ts';
import { MethodKey, type Shape } from './shape.ts';

type Closure = ReadonlyMap<string, unknown>;

/** The field of a function's shape that holds its outer variables, as a Map by name. */
export const CLOSURE: MethodKey = new MethodKey('closes over', 'variables');
/** The field that holds the class which a class extends. */
const PARENT = new MethodKey('extends');

const CLASS = /^class\b/;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const PRIVATE_NAME = /#[\p{ID_Continue}$]+/gu;
/** The words that cannot name a variable. */
const RESERVED =
  /^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;
/** More than a test file compares. It bounds the memory when a test generates sources. */
const MOST_SOURCES_KEPT = 1000;

const outerNamesBySource = new Map<string, readonly string[]>();

export function readFunction(fn: object): Shape {
  const source = sourceOf(fn);
  const shape = withFields(withValue('function', 'Function', fn, source));
  const parent: unknown = getPrototypeOf(fn);
  if (typeof parent === 'function' && functionName(parent) !== '') shape.addField(PARENT, parent);
  const members = prototypeMembersOf(fn, source);
  if (members) shape.addField('prototype', members);
  shape.addField(CLOSURE, closureOf(fn, outerNamesIn(source)));
  return shape;
}

/**
 * What a constructor's prototype has that its source does not show: all of it, unless it is written
 * as a class. A getter stands as its two functions, and does not run.
 */
function prototypeMembersOf(fn: object, source: string): object | undefined {
  const prototype: unknown = getOwnPropertyDescriptor(fn, 'prototype')?.value;
  if (!isObject(prototype)) return undefined;
  const isClass = CLASS.test(source);
  const members: Record<PropertyKey, unknown> = {};
  for (const key of isClass ? ownKeys(prototype) : allOwnKeys(prototype)) {
    const member = getOwnPropertyDescriptor(prototype, key)!;
    if (key !== 'constructor') members[key] = 'value' in member ? member.value : member;
  }
  const inherited = getPrototypeOf(prototype) as object | null;
  const parent: unknown = inherited && getOwnPropertyDescriptor(inherited, 'constructor')?.value;
  if (!isClass && typeof parent === 'function' && !classOf(inherited!).plain)
    members.extends = parent;
  return allOwnKeys(members).length > 0 ? members : undefined;
}

/**
 * A function's shape, less the variables in which the other function holds the very same object.
 * Both would see the same there, whatever is in it, and it may be a whole library.
 */
export function withoutSharedVariables(shape: Shape, other: Shape): Shape {
  const [own, others] = [shape, other].map(
    ({ keys, fields }) => fields[keys.indexOf(CLOSURE)] as Closure | undefined,
  );
  if (own === undefined || others === undefined) return shape;
  const unshared = [...own].filter(
    ([name, value]) => isPrimitive(value) || value !== others.get(name),
  );
  if (unshared.length === own.size) return shape;
  const copy = shape.copy();
  copy.fields = shape.fields.with(shape.keys.indexOf(CLOSURE), new NativeMap(unshared));
  return copy;
}

function closureOf(fn: object, names: readonly string[]): Closure {
  const closure = new NativeMap<string, unknown>();
  // The inspector takes a hundred times as long as the rest of the comparison.
  if (names.length === 0) return closure;
  const scopes = scopesOf(fn) ?? [];
  for (const name of names) {
    const scope = scopes.find((each) => hasOwn(each, name));
    if (scope) closure.set(name, read(scope, name));
  }
  return closure;
}

/** The names that a source uses and does not declare. If that cannot be told, all its words. */
function outerNamesIn(source: string): readonly string[] {
  let names = outerNamesBySource.get(source);
  if (names === undefined) {
    const words = [...new Set(source.match(WORD))].filter((word) => !RESERVED.test(word));
    names = capturedAmong(words, source) ?? words;
    if (outerNamesBySource.size === MOST_SOURCES_KEPT) outerNamesBySource.clear();
    outerNamesBySource.set(source, names);
  }
  return names;
}

/**
 * A word may be in a comment or a string, or name a property or a parameter, and only a parser can
 * tell. So the engine's is used: the source is compiled, and never run, in a scope that declares all
 * the words. The engine keeps only those variables that the source refers to.
 */
function capturedAmong(words: readonly string[], source: string): readonly string[] | undefined {
  if (words.length === 0) return words;
  const privateNames = [...new Set(source.match(PRIVATE_NAME))].map((name) => `${name};`).join('');
  const [asFunction, asMethod] = [`(${source})`, `({${source}})`];
  for (const code of [asFunction, asMethod]) {
    const holder = `class extends null { ${privateNames} static never() { ${code} } }`;
    const never = compiled(`var ${words.join()}; return (${holder}).never;`);
    const scopes = never && scopesOf(never);
    if (scopes) return words.filter((word) => scopes.some((scope) => hasOwn(scope, word)));
  }
  return undefined;
}

/** Nothing if the code does not compile, or the host forbids compiling. */
function compiled(body: string): object | undefined {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval
    return new Function(body)() as object;
  } catch {
    return undefined;
  }
}
