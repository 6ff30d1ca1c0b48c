import { withinDelta } from '@nearmatch/jest';
import { failure } from '../behaviour/failure';

test('withinDelta matches the arguments of a mock, and prints its tolerance', () => {
  const draw = jest.fn();
  draw({ x: 0.1 + 0.2 });
  expect(draw).toHaveBeenCalledWith({ x: withinDelta(0.3) });
  const message = failure(() => expect(draw).toHaveBeenCalledWith({ x: withinDelta(0.4, 1e-6) }));
  expect(message).toContain('0.4 ± 1e-6');
});
