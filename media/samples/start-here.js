// Click in a list and press Ctrl+K A.
// (On macOS: Cmd+K A.)
// Ctrl+K L shows every option first.

export const prices = {
  pear: 0.6,
  // Only in autumn
  fig: 1.2,
  apple: { red: 0.4, green: 0.3 },
  cherry: 2.5,
};

export const releases = [
  '1.10.0',
  '1.9.2',
  '1.10.0-rc.1',
];
