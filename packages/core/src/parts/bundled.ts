// A runner loads its set-up anew for each test file, and compiling all of Nearmatch would take longer
// than most files' assertions. So the code that a set-up loads reaches the rest only through the
// functions of `#parts`. This is their plain form, as for a browser. on-demand.ts is the one for Node.

import * as comparingPart from './comparing.ts';
import * as configuringPart from './configuring.ts';
import * as reportingPart from './reporting.ts';

export const configuring = (): typeof configuringPart => configuringPart;
export const comparing = (): typeof comparingPart => comparingPart;
export const reporting = (): typeof reportingPart => reportingPart;
