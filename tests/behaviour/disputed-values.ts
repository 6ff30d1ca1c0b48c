// Makers of values on which our equality and the runners' disagree.

export class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

export const extended = (value) => Object.assign(value, { extra: 1 });

export const both = (make) => [make(1), make(2)];

export const throwing = Object.defineProperty({}, 'a', {
  enumerable: true,
  get: () => JSON.parse(''),
});

export function ring(length) {
  const nodes = Array.from({ length }, () => ({ next: null }));
  nodes.forEach((node, index) => (node.next = nodes[(index + 1) % length]));
  return nodes[0];
}

export function argumentsOf(_first) {
  return arguments;
}
