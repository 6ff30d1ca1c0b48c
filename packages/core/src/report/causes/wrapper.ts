import { otherSide, type Wrapper } from '../../diff/location.ts';
import { type Difference, differs } from '../../diff/tree.ts';
import { keyStep } from '../../dump/path.ts';
import type { Proposal } from './cause.ts';
import { contentOf } from './search/failure.ts';
import { holds } from './search/lists.ts';
import type { Part, Scope } from './search/scope.ts';

/** One side holds the other. The tree has opened it so, and this says it in words. */
export function wrapper(scope: Scope): Proposal[] {
  const { labels } = scope;
  const first = wrappingOf(scope.sample[0]);
  if (first === undefined) return [];
  const { side, container, step } = first;
  const [outer, inner] = [labels[side], labels[otherSide(side)]];
  const contents = Array.from(scope.parts(), (part) => {
    const each = part && wrappingOf(part);
    return (
      each?.side === side && each.container === container && each.step === step && each.content
    );
  });
  if (!contents.every((content) => !!content)) return [];
  if (contents.some(differs)) {
    const statement = `${outer} has its value inside one more ${container}, at ${step}, and that value differs too`;
    return [{ statement, confirm: () => true }];
  }
  return [
    {
      statement: `${outer} is ${inner} inside one more ${container}, at ${step}`,
      confirm: (precision) =>
        precision === 'near' ||
        contents.every((content) =>
          holds(content, precision, ({ comparer, received, expected }) =>
            comparer.equal(received, expected),
          ),
        ),
    },
  ];
}

interface Wrapping extends Pick<Wrapper, 'side'> {
  readonly container: 'list' | 'object';
  /** The way from the wrapper to its content. */
  readonly step: string;
  readonly content: Difference;
}

function wrappingOf(part: Part): Wrapping | undefined {
  const node = part.kind === 'column' ? part : contentOf(part);
  if (node.kind !== 'branch' || node.pairing?.kind !== 'wrapper') return undefined;
  const { side, index } = node.pairing;
  const { kind, items, keys } = node[`${side}Shape`];
  return {
    side,
    container: kind === 'list' ? kind : 'object',
    step: index < items.length ? `[${index}]` : keyStep(keys[index - items.length]),
    content: node.children[index],
  };
}
