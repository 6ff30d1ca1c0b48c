export const IS_JEST = typeof vi === 'undefined';

/** The running runner's mocks and fake timers. */
export const runner = IS_JEST ? jest : vi;
