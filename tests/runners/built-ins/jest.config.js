export default { transform: {}, testMatch: ['<rootDir>/*.test.cjs'] };
