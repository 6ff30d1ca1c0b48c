const { configure } = require('@nearmatch/jest');

configure({ explainBuiltIns: true });
