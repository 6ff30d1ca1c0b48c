import { configure } from '@nearmatch/vitest';

configure({ epsilon: 1e-9 });
