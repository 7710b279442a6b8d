/** Past this, the runtime's own copy repays the cost of calling it. */
const LONG_COPY: u32 = 512;

export function u32At(array: usize, index: u32): u32 {
  return load<u32>(array + ((<usize>index) << 2));
}

/** May write up to 64 bytes too many: a loop that stopped exactly would mispredict on most lines. */
export function copy(to: usize, from: usize, length: u32): void {
  if (length > LONG_COPY) {
    memory.copy(to, from, length);
    return;
  }
  const end = to + length;
  do {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
    v128.store(to, v128.load(from, 32), 32);
    v128.store(to, v128.load(from, 48), 48);
    to += 64;
    from += 64;
  } while (to < end);
}

/** How many bytes, up to `most`, are the same at both addresses. */
export function sharedLength(a: usize, b: usize, most: u32): u32 {
  for (let at: u32 = 0; at < most; at += 16) {
    const differing = i8x16.bitmask(i8x16.eq(v128.load(a + at), v128.load(b + at))) ^ 0xffff;
    if (differing) return min(at + <u32>ctz(differing), most);
  }
  return most;
}

export function compareBytes(a: usize, aLength: u32, b: usize, bLength: u32): i32 {
  const shorter = min(aLength, bLength);
  const shared = inline.always(sharedLength(a, b, shorter));
  return select<i32>(
    <i32>load<u8>(a + shared) - <i32>load<u8>(b + shared),
    <i32>(aLength - bLength),
    shared < shorter,
  );
}

/** Compares two rows of a table of keys. */
export function compareKeys(keys: usize, starts: usize, ends: usize, a: u32, b: u32): i32 {
  const aStart = u32At(starts, a);
  const bStart = u32At(starts, b);
  return inline.always(
    compareBytes(keys + aStart, u32At(ends, a) - aStart, keys + bStart, u32At(ends, b) - bStart),
  );
}

/** The first 16 bytes of a key, padded with zeros, as two integers that compare as the bytes do. */
export function leadingBytes(key: usize, length: u32): v128 {
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const bytes = v128.and(v128.load(key), i8x16.lt_s(lanes, i8x16.splat(<i8>min<u32>(length, 16))));
  return i8x16.shuffle(bytes, bytes, 7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8);
}
