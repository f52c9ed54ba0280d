import { BLOCK, createRing, Ring } from './ring.js';

const RATE = 32_768;
const LENGTH = RATE / 2;
const HERTZ = 220;
const BLOCKS = 8;
/** Not a divisor of the ring's size, so that each refill starts at a different block. */
const BLOCKS_PER_REFILL = 5;

/** Plays a fading tone through the ring, faster than real time, and gives what came out. */
async function render(): Promise<Float32Array> {
  const context = new OfflineAudioContext(1, LENGTH, RATE);
  await context.audioWorklet.addModule('worklet.js');
  const handle = createRing(BLOCKS);
  const player = new AudioWorkletNode(context, 'ring-player', { processorOptions: handle });
  player.connect(context.destination);

  const ring = new Ring(handle);
  let time = 0;
  const tone = (samples: Float32Array): void => {
    for (let i = 0; i < samples.length; i++, time++) {
      samples[i] = Math.sin((2 * Math.PI * HERTZ * time) / RATE) * (1 - time / LENGTH);
    }
  };
  const refill = (): void => {
    while (ring.write(tone));
  };

  refill();
  // A live context would refill from a timer. An offline one has to be paused for it.
  const step = BLOCKS_PER_REFILL * BLOCK;
  for (let frame = step; frame < LENGTH; frame += step) {
    context.suspend(frame / RATE).then(() => {
      refill();
      return context.resume();
    });
  }
  return (await context.startRendering()).getChannelData(0);
}

function draw(samples: Float32Array): void {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  [canvas.width, canvas.height] = [1024, 256];
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (const [i, sample] of samples.entries()) {
    pen.lineTo((i / samples.length) * canvas.width, ((1 - sample) * canvas.height) / 2);
  }
  pen.stroke();
}

const played = await render();
draw(played);
// For the test, or for a look in the console.
Object.assign(globalThis, { outcome: [...played] });
