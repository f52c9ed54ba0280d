// The bug, twice at one place.
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

module.exports = function refill(done = () => {}) {
  const stream = fs.createWriteStream(join(tmpdir(), `refill-${process.pid}`));
  const scratch = Buffer.from('TOP SECRET');
  for (const last of '123') stream.write(scratch.fill(last, 9));
  stream.end(done);
};
