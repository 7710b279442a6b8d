/** Each merge mode, from each input's records of one key. */
export const NAIVE_MODES = {
  all: (held) => held.flat(),
  first: (held) => held.find((records) => records.length),
  last: (held) => held.findLast((records) => records.length),
  common: (held) => (held.every((records) => records.length) ? held[0] : []),
  except: (held) => (held.slice(1).flat().length ? [] : held[0]),
  different: (held) => (held.filter((records) => records.length).length === 1 ? held.flat() : []),
};
