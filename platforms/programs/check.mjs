/** Calls `body` at once, and gives a result that says whether its value is `expected`, as JSON. */
export async function check(name, expected, body) {
  try {
    const [got, wanted] = [await body(), expected].map((value) => JSON.stringify(value));
    return { name, failure: got === wanted ? undefined : `Got ${got}, and expected ${wanted}.` };
  } catch (error) {
    return { name, failure: `${error}\n${error?.stack}` };
  }
}
