const tf = require('@tensorflow/tfjs-core');
require('@tensorflow/tfjs-backend-cpu');
const { DateTime } = require('luxon');
const { assertEqual, assertWithinDelta, contest } = require('./contest.cjs');

tf.env().set('IS_TEST', true);

/** A million numbers, as a tensor and as the typed array that it is timed against. */
function million(shape, noise) {
  const array = Float64Array.from({ length: 1e6 }, (_, index) => Math.sin(index) + noise);
  return { array, tensor: tf.tensor(Float32Array.from(array), shape) };
}

for (const shape of [
  [500, 500, 4],
  [1e6, 1],
]) {
  contest(
    `A tensor of ${shape.join(' x ')}, within tolerance`,
    () => [million(shape, 0), million(shape, 1e-7)],
    (a, b) => assertWithinDelta(a.tensor, b.tensor, 1e-6),
    { 'ours on a Float64Array': [0.5, (a, b) => assertWithinDelta(a.array, b.array, 1e-6)] },
  );
}

const days = () => Array.from({ length: 500 }, (_, day) => DateTime.fromMillis(day * 864e5));

contest('500 equal Luxon dates', () => [days(), days()], assertEqual, {
  toEqual: [1, (a, b) => void expect(a).toEqual(b)],
});
