import { stripVTControlCharacters } from 'node:util';

/** The error that an assertion throws. */
export function errorOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return error;
  }
  throw new Error('The assertion passed');
}

/** The message of a failing assertion, without colour. */
export function failure(assertion) {
  return stripVTControlCharacters(errorOf(assertion).message);
}
