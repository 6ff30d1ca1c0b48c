// Gives the runner, in place of a value, something that it prints as the respelled text.

import { reporting } from '#parts';
import { unsupported } from './errors.ts';
import { type Plugin, withUnixLineBreaks } from './printing.ts';
import type { Respelled, TolerantValue } from './respell.ts';
import { untouchable } from './tolerant.ts';

interface Outcome<Result> {
  readonly result: Result;
  /** Missing if the runner never printed the stand-in. */
  readonly respelled: Respelled | undefined;
}

/** A snapshot that is new or the same needs no more work. Runners pad it with line breaks. */
function differs(stored: string | undefined, text: string): stored is string {
  return stored !== undefined && stored.trim() !== text.trim();
}

/** For a string that goes into a file of its own, where no serializer sees it. */
export function matchAsText<Result>(
  tolerant: TolerantValue,
  stored: string | undefined,
  match: (received: unknown) => Result,
): Outcome<Result> {
  const text = tolerant.value as string;
  const respelled = differs(stored, text)
    ? reporting().respell(tolerant, text, stored, reporting().outlineOfText(text))
    : { text };
  return { result: match(respelled.text), respelled };
}

export function matchAsPrinted<Result>(
  tolerant: TolerantValue,
  stored: string | undefined,
  match: (received: unknown) => Result,
  addSerializer: (plugin: Plugin) => void,
): Outcome<Result> {
  const { value } = tolerant;
  const standIn = untouchable(() => unsupported('it does not ask its newest serializer first'));
  let respelled: Respelled | undefined;
  let thrown: { error: unknown } | undefined;

  // The newest serializer is asked first, so each snapshot adds one, which removes itself.
  const plugin: Plugin = {
    test: (candidate) => candidate === standIn,
    serialize(_, config, indentation, depth, refs, printer) {
      config.plugins.splice(config.plugins.indexOf(plugin), 1);
      try {
        const text = withUnixLineBreaks(printer(value, config, indentation, depth, refs));
        respelled = differs(stored, text)
          ? reporting().respell(
              tolerant,
              text,
              stored,
              reporting().outlineOf(value, text, config, printer),
            )
          : { text };
        return respelled.text;
      } catch (error) {
        thrown = { error };
        throw error;
      }
    },
  };
  addSerializer(plugin);
  try {
    return { result: match(standIn), respelled };
  } catch (error) {
    // The printer passes on only the message of what a serializer throws.
    throw thrown ? thrown.error : error;
  }
}
