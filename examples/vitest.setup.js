import { configure } from '@nearmatch/vitest';

configure({ explainBuiltIns: true });
