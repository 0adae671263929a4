import { ink } from "../scene/palette.js";

/** The viewer's styles. They sit in its shadow root, and so neither reach the page nor suffer from it. */
export const style: string = `
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  .viewer { display: flex; flex-direction: column; gap: 6px; height: 100%; color: ${ink.line}; font-size: 13px; }
  .stage { position: relative; flex: 1; min-height: 200px; overflow: hidden; cursor: grab; border-radius: 6px; }
  /* A swipe scrolls the page until the picture has been tapped. */
  .stage:not(:focus) { touch-action: pan-y !important; }
  .stage:active { cursor: grabbing; }
  :focus-visible { outline: 2px solid #2563b0; outline-offset: 1px; }
  canvas { position: absolute; width: 100%; height: 100%; }
  .ring, .tip { position: absolute; pointer-events: none; }
  .ring { border: 2px solid #fff; border-radius: 50%; box-shadow: 0 0 0 1.5px ${ink.line}; }
  .ring.carried { background: #2563b066; box-shadow: 0 0 0 2px #2563b0; }
  .tip { max-width: min(320px, 90%); padding: 6px 9px; border-radius: 6px; background: ${ink.line}; color: #fff; }
  .tip, .legend { overflow-wrap: anywhere; }
  .legend, .tools, .cut, .pager, .legend span { display: flex; align-items: center; gap: 6px; }
  .legend, .tools { flex-wrap: wrap; justify-content: center; gap: 4px 16px; }
  .swatch { width: 12px; height: 12px; border-radius: 50%; box-shadow: inset 0 0 0 1px #0005; }
  .bar { width: 140px; height: 10px; border-radius: 2px; }
  .cut input { width: 120px; }
  output { min-width: 5em; }
  input { accent-color: #2563b0; }
  button, select { padding: 4px 9px; border: 1px solid #b7c0cc; border-radius: 5px; background: #fff; color: inherit; font: inherit; }
  button { cursor: pointer; }
  p { margin: 0; color: #5a6676; font-size: 12px; text-align: center; }
  .left-over { max-height: 3em; overflow: auto; color: inherit; overflow-wrap: anywhere; }
  p:empty { display: none; }
  @media (hover: none) { .keys { display: none; } }
`;
