const fs = require('node:fs');

const mocker = typeof jest === 'undefined' ? vi : jest;

test('the first assertion of a file may come amid mocks', () => {
  mocker.resetModules();
  mocker.useFakeTimers();
  for (const name of ['readFileSync', 'openSync', 'existsSync'])
    mocker.spyOn(fs, name).mockImplementation(() => {
      throw new Error('There is no disk');
    });
  for (const name of ['abs', 'min', 'max']) mocker.spyOn(Math, name).mockReturnValue(0);
  let message;
  try {
    expect([1, new Date(0)]).toBeWithinDelta([2, new Date(0)]);
  } catch (error) {
    message = error.message;
  } finally {
    mocker.restoreAllMocks();
    mocker.useRealTimers();
  }
  expect(message).toContain('1 of 1 number is off');
});
