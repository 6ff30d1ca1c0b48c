// The runner's own `require` cannot load a part in the middle of a test: it may be automocked, and
// so may the disk. So the bytes are read now, which costs next to nothing, and compiled on demand.

const { readFileSync } = process.getBuiltinModule('fs');
const path = process.getBuiltinModule('path');
const { fileURLToPath } = process.getBuiltinModule('url');
// oxlint-disable-next-line no-eval -- the only way to compile in the test's own realm, at once
const { eval: evaluate } = globalThis;
// Jest 29 has only the URL.
const directory = import.meta.dirname ?? path.dirname(fileURLToPath(import.meta.url));

function compile(code) {
  try {
    return evaluate(code);
  } catch (error) {
    if (error.name !== 'EvalError') throw error;
    return process.getBuiltinModule('vm').runInThisContext(code);
  }
}

// oxlint-disable-next-line no-unused-vars -- the build appends its calls
function readPart(name) {
  const file = path.join(directory, name);
  const bytes = readFileSync(file);
  return (loadPart) => {
    const code = bytes.toString('utf8', 'export default '.length);
    return compile(`(${code})\n//# sourceURL=${encodeURI(file)}`)(loadPart);
  };
}
