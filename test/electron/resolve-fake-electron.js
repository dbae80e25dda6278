/** A module hook for Node, which gives the fake to whatever imports `electron`. */
export const resolve = (specifier, context, next) =>
  next(specifier === 'electron' ? new URL('./fake-electron.js', import.meta.url).href : specifier, context);
