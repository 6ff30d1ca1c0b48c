import '@nearmatch/vitest';
