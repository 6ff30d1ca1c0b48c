import { failure } from './failure';

const epsilon = 1e-9;

test('an epsilon that is the only limit of toBeApprox must hold', () => {
  expect(1).not.toBeApprox(1.04, undefined, { epsilon });
  expect({ price: '1.00' }).not.toBeApproxNumber({ price: '1.04' }, undefined, { epsilon });
  expect('at 1.5 m').not.toBeApprox('at 1.51 m', undefined, { epsilon, numbersInText: true });
  expect(0.1 + 0.2).toBeApprox(0.3, undefined, { epsilon });
});

test('the report gives that epsilon as the limit', () => {
  expect(failure(() => expect(1).toBeApprox(1.04, undefined, { epsilon }))).toContain(
    'less than 1e-9',
  );
});

test('it loosens nothing, and leaves words to the tolerance', () => {
  expect(1).not.toBeApprox(1.5, undefined, { epsilon: 1 });
  expect('colour').toBeApprox('color', undefined, { epsilon });
});

test('beside a tolerance it has no effect', () => {
  expect(1).toBeApprox(1.04, '5%', { epsilon });
  expect(1).toBeApprox(1.04, undefined, { epsilon, tolerance: '5%' });
});
