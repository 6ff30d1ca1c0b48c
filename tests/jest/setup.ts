import { configure } from '@nearmatch/jest';

configure({ epsilon: 1e-9 });
