import project from './jest.config.js';

export default {
  projects: ['first', 'second'].map((displayName) => ({
    ...project,
    displayName,
    testMatch: ['<rootDir>/shared.test.cjs'],
  })),
};
