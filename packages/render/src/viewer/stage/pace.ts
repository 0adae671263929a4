/** After a quick frame the next draws twice as many batches, and after a slow one half as many. */
const [quickMs, slowMs] = [35, 90];
/** The rest of a picture waits this long, in case the view is still moving. */
const restMs = 120;

export interface Pace {
  /** Calls `draw` for the batches from `from` up to `to`: now for the first few, and in later frames for the rest. */
  start(batches: number, draw: (from: number, to: number) => void): void;
  stop(): void;
}

/** Spreads a picture over as many frames as keep the page responsive. With a graphics card that is soon just one. */
export function createPace(): Pace {
  let perFrame = 1;
  let picture = 0;
  return {
    start(batches, draw) {
      const own = ++picture;
      const step = (from: number): void => {
        if (own !== picture) return;
        const [began, to] = [performance.now(), Math.min(batches, from + perFrame)];
        draw(from, to);
        requestAnimationFrame(() => {
          const took = performance.now() - began;
          if (took > slowMs) perFrame = Math.ceil(perFrame / 2);
          else if (took < quickMs) perFrame = Math.max(perFrame, 2 * (to - from));
          if (to === batches) return;
          if (from > 0) step(to);
          else setTimeout(() => requestAnimationFrame(() => step(to)), restMs);
        });
      };
      step(0);
    },
    stop() {
      picture++;
    },
  };
}
