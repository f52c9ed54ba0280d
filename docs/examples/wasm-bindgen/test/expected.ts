/** What `tour` returns, worked out from its inputs. */
export const EXPECTED = {
  copied: [1 + 2 * 10, 2 + 2 * 20],
  inPlace: [0 + 10 * 3, 1, 2 + 10 * 1, 3],
  conflict: "addon's 2nd array argument",
  totals: [1 + 2, 3 + 4],
  position: [1 + 4 * 0.5, 1],
};
