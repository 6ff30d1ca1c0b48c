// Lets matchers.ts add to Bun's types without depending on them.
declare module 'bun:test' {}
