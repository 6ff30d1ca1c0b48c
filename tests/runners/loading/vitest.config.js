export default {
  test: {
    setupFiles: ['./vitest.setup.js'],
    globals: true,
    server: { deps: { external: [/packages\/\w+\/dist\//] } },
  },
};
