// The code under test.

const tf = require('@tensorflow/tfjs-core');
require('@tensorflow/tfjs-backend-cpu');
const { Complex } = require('complex.js');
const { mat4, vec3 } = require('gl-matrix');

// Keeps TensorFlow.js's advice on backends out of the output.
tf.env().set('IS_TEST', true);

/** A note's first line is its title. */
exports.parseNote = (text) => {
  const [title, ...lines] = text.split('\n');
  return { title: title.trim(), body: lines.join('\n') };
};

/** Draws equal slices. It gives their angles in degrees, where a canvas takes radians. */
exports.drawPie = (arc, slices) => {
  const angle = 360 / slices;
  for (let index = 0; index < slices; index++)
    arc(`slice ${index + 1}`, { start: index * angle, end: (index + 1) * angle });
};

exports.rotationAboutZ = (radians) => mat4.fromZRotation(mat4.create(), radians);

exports.transform = (points, matrix) =>
  points.map((point) => vec3.transformMat4(vec3.create(), point, matrix));

/** Misreads a text the way a scanner does. */
exports.scan = (text) => text.replaceAll('rn', 'm').replaceAll('cl', 'd');

exports.totalsByCity = (orders) => {
  const totals = new Map();
  for (const { city, amount } of orders) {
    const { count = 0, total = 0 } = totals.get(city) ?? {};
    totals.set(city, { city, count: count + 1, total: total + amount });
  }
  return [...totals.values()];
};

/** Turns each row of scores into probabilities. */
exports.softmax = (scores, temperature = 1) => tf.softmax(tf.div(scores, temperature));

/** Of a resistor, a coil and a capacitor in series. */
exports.impedance = ({ ohms, henries, farads }, hertz) => {
  const turn = new Complex(0, 2 * Math.PI * hertz);
  return turn.mul(henries).add(turn.mul(farads).inverse()).add(ohms);
};

/** A day later, as a timer counts it. */
exports.expiry = (issued) => issued.plus({ hours: 24 });
