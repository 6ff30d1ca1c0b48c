// The code under test.

const { mat4, vec3 } = require('gl-matrix');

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
