// Arrays at fixed addresses, without bounds checks. Make one with `changetype<Floats>(memory.data(bytes, 16))`.

@unmanaged
export class Floats {
  @inline
  @operator('[]')
  get(i: i32): f64 {
    return load<f64>(changetype<usize>(this) + (i << 3));
  }

  @inline
  @operator('[]=')
  set(i: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (i << 3), value);
  }

  /** The entries at `i` and `i + 1`. */
  @inline
  pair(i: i32): v128 {
    return v128.load(changetype<usize>(this) + (i << 3));
  }

  @inline
  setPair(i: i32, pair: v128): void {
    v128.store(changetype<usize>(this) + (i << 3), pair);
  }

  /** May also overwrite the entry at `count`. */
  @inline
  fill(value: f64, count: i32): void {
    for (let i = 0; i < count; i += 2) this.setPair(i, f64x2.splat(value));
  }
}

@unmanaged
export class Integers {
  @inline
  @operator('[]')
  get(i: i32): i32 {
    return load<i32>(changetype<usize>(this) + (i << 2));
  }

  @inline
  @operator('[]=')
  set(i: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (i << 2), value);
  }

  @inline
  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, count << 2);
  }
}

/** Sets of small numbers, 32 to a word. */
@unmanaged
export class Bits extends Integers {
  @inline
  add(bit: i32): void {
    this[bit >> 5] |= 1 << bit;
  }

  @inline
  remove(bit: i32): void {
    this[bit >> 5] &= ~(1 << bit);
  }
}
