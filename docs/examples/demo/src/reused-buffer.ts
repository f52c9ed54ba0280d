// A program that knows nothing of arrayborrow. It means to write 112233 to a file, and prints what it wrote.
import { createWriteStream, readFileSync } from 'node:fs';

const path = process.argv[2];
const file = createWriteStream(path);
const scratch = Buffer.alloc(2);
for (const digit of '123') file.write(scratch.fill(digit));
file.end(() => console.log(readFileSync(path, 'utf8')));
