const { editDistance } = require('@nearmatch/core');
const { distance: fastestLevenshtein } = require('fastest-levenshtein');
const ukkonen = require('ukkonen');
const { contest, repeated } = require('./contest.cjs');
const data = require('./data.cjs');

contest(
  'Edit distance, 100,000 characters, 100 edits',
  () => data.editedText(1e5, 100),
  editDistance,
  { ukkonen: [3, ukkonen] },
  { node: true, cold: true },
);
contest(
  'Edit distance, 100,000 characters, 100 edits',
  () => data.editedText(1e5, 100),
  editDistance,
  { 'fastest-levenshtein': [500, fastestLevenshtein] },
);
contest(
  'Edit distance, 100,000 characters, 3,000 edits',
  () => data.editedText(1e5, 3000),
  editDistance,
  { ukkonen: [1, ukkonen] },
  { node: true },
);
contest(
  'Edit distance, 30 characters (100,000 calls)',
  () => data.editedText(30, 3),
  repeated(1e5, editDistance),
  { 'fastest-levenshtein': [1 / 1.5, repeated(1e5, fastestLevenshtein)] },
  { node: true },
);
