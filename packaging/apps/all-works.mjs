/**
 * What `useHost` of `few-globals.mjs` gives where nothing is missing.
 * @param {string} backend
 */
export function allWorksOn(backend) {
  const sumAsync = (2 ** 18 * (2 ** 18 - 1)) / 2;
  const results = {
    borrow: 2,
    acquire: 5,
    sum: 6,
    sumAsync,
    transfer: 16,
    npy: 'π',
    attach: ['é'],
  };
  return { backend, ...results, left: 0 };
}
