const { attempt, CASES, checkOutcome } = require('../tests/limits/cases.cjs');
const { record, timeOnce } = require('./measure.cjs');

test.each(CASES)('$name', (limitCase) => {
  const { name, matcher, make, fails, refused } = limitCase;
  const [received, expected] = make();
  let error;
  const time = timeOnce(() => {
    error = attempt(() => expect(received)[matcher](expected));
  });
  checkOutcome(expect, limitCase, error);
  record({ name, outcome: refused ? 'RangeError' : fails ? 'fails' : 'passes', time });
});
