// What `ignore`, `unordered`, `at`, `outliers` and `partial` mean, as plainly as it can be written.
// A path is a list of steps: a key, an index, '*', or ['..', key].

const MEMBER = Symbol('an item with no place of its own');

export function pathText(path) {
  const text = (step) => (typeof step === 'number' ? `[${step}]` : `.${step}`);
  return path.map((step) => (Array.isArray(step) ? `..${step[1]}` : text(step))).join('');
}

export function leadsTo([step, ...rest], place) {
  if (step === undefined || place.length === 0) return step === undefined && place.length === 0;
  if (!Array.isArray(step))
    return (step === '*' || step === place[0]) && leadsTo(rest, place.slice(1));
  return leadsTo([step[1], ...rest], place) || leadsTo([step, ...rest], place.slice(1));
}

const kindOf = (value) =>
  Array.isArray(value) ? 'list' : value instanceof Set ? 'set' : typeof value;

/** The fewest numbers that are off, or Infinity if anything else is. `limit` is 0 for exact. */
export function numbersOff(a, b, rules, limit, place = []) {
  const isAt = (path) => leadsTo(path, place);
  if (rules.ignore.some(isAt)) return 0;
  const own = rules.at.findLast(([path]) => isAt(path))?.[1] ?? limit;
  const below = (x, y, step) => numbersOff(x, y, rules, own, [...place, step]);
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return Infinity;
  if (kind === 'number' && own > 0) return Math.abs(a - b) < own ? 0 : 1;
  if (typeof a !== 'object') return a === b ? 0 : Infinity;

  if (kind === 'object') {
    const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])];
    return sum(keys.map((key) => (rules.partial && !(key in b) ? 0 : below(a[key], b[key], key))));
  }
  const [x, y] = [[...a], [...b]];
  if (x.length !== y.length) return Infinity;
  const inAnyOrder = kind === 'set' || rules.unordered === true || rules.unordered.some(isAt);
  if (!inAnyOrder) return sum(x.map((item, index) => below(item, y[index], index)));
  const cheapest = ([first, ...rest], others) =>
    others.length === 0
      ? 0
      : Math.min(
          ...others.map(
            (other, at) => below(first, other, MEMBER) + cheapest(rest, others.toSpliced(at, 1)),
          ),
        );
  return cheapest(x, y);
}

const sum = (counts) => counts.reduce((total, count) => total + count, 0);
