import { pointAtCaller } from '../engine/host.ts';
import { host } from './session.ts';

const FRAME = /^\s*at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/m;

/** `file line n` of the call of `entry`, with the file relative to the working directory. */
export function callerOf(entry: unknown): string {
  const match = FRAME.exec(pointAtCaller(new Error(), entry).stack ?? '');
  if (match === null) return 'an unknown line';
  const [, location, line] = match;
  const file = location.startsWith('file://')
    ? decodeURIComponent(location.slice('file://'.length))
    : location;
  const directory = `${host().cwd()}/`;
  return `${file.startsWith(directory) ? file.slice(directory.length) : file} line ${line}`;
}
