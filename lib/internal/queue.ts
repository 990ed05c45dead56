/** An item's place in a {@link Queue}, by which it can leave early. */
export interface Place<T> {
  item: T;
  before: Place<T> | undefined;
  after: Place<T> | undefined;
}

/** First in, first out. Joining and leaving take the same time however long it is. */
export class Queue<T> {
  first: Place<T> | undefined;
  size = 0;
  #last: Place<T> | undefined;

  join(item: T): Place<T> {
    const place = { item, before: this.#last, after: undefined };
    if (this.#last) this.#last.after = place;
    else this.first = place;
    this.#last = place;
    this.size++;
    return place;
  }

  /** Takes the first item of a queue that has one. */
  shift(): T {
    const place = this.first!;
    this.leave(place);
    return place.item;
  }

  leave(place: Place<T>): void {
    const { before, after } = place;
    if (before) before.after = after;
    else this.first = after;
    if (after) after.before = before;
    else this.#last = before;
    // Work that runs for long may hold its place, and must not hold everyone behind it too.
    place.before = undefined;
    place.after = undefined;
    this.size--;
  }
}
