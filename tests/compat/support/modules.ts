/** The text of an expression that loads a module. */
export function loading(from, format) {
  return `${format === 'esm' ? 'await import' : 'require'}('${from}')`;
}

/** The text of a statement that imports names. */
export function importing(names, from, format = 'esm') {
  return format === 'esm'
    ? `import { ${names} } from '${from}';\n`
    : `const { ${names} } = ${loading(from, format)};\n`;
}
