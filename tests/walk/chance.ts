/** Seeded choices, so that a run can be repeated from its seed alone. */
export class Chance {
  constructor(private state: number) {
    // Neighbouring seeds must not start alike.
    for (let turn = 0; turn < 8; turn++) this.below(2)
  }

  below(limit: number) {
    this.state = (Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d) + 0x9e3779b9) >>> 0
    return Math.floor((this.state / 2 ** 32) * limit)
  }

  oneIn(count: number) {
    return this.below(count) === 0
  }

  of<const Item>(...items: [Item, ...Item[]]) {
    return items[this.below(items.length)] ?? items[0]
  }

  shuffled<Item>(items: readonly Item[]) {
    return items
      .map((item) => ({ item, place: this.below(1e9) }))
      .sort((one, other) => one.place - other.place)
      .map(({ item }) => item)
  }
}
