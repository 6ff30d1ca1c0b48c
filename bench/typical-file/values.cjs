class Account {
  constructor(owner, balance) {
    this.owner = owner;
    this.balance = balance;
  }

  get isOverdrawn() {
    return this.balance < 0;
  }
}

const MAKERS = [
  (n) => ({
    id: n,
    name: 'Ada',
    roles: ['admin', 'editor'],
    address: { city: 'Oslo', zip: '0150' },
  }),
  (n) => [n, 2.5, 3, 5, 8, 13],
  (n) => `Order ${n} has been shipped`,
  (n) => new Date(1_700_000_000_000 + n),
  (n) => new Account('Ada', n),
  (n) =>
    new Map([
      ['apples', n],
      ['pears', { ripe: true }],
    ]),
  (n) => new Set(['red', 'green', n]),
  (n) => new RangeError(`There is no row ${n}`),
];

/** 24 pairs of small equal values, three of each kind. */
exports.smallPairs = () => [1, 2, 3].flatMap((n) => MAKERS.map((make) => [make(n), make(n)]));
