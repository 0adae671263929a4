import { ink } from "../scene/palette.js";

/** On a page with a report, the viewer comes first, and is left out where it cannot work. */
export const reportStyle: string = `<style>
body { display: block; height: auto; max-width: 1100px; margin: auto; }
main { height: 70dvh; min-height: 320px; }
h2 { margin: 0 0 6px; font-size: 16px; break-after: avoid; }
section { padding: 14px 0; border-top: 1px solid ${ink.faint}; break-inside: avoid; }
section:first-of-type { margin-top: 14px; }
.layout { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 12px 24px; }
.layout > svg { flex: none; max-width: 100%; height: auto; }
.layout > div { flex: 1 1 300px; min-width: 0; overflow-x: auto; }
dl { display: grid; grid-template-columns: max-content auto; gap: 1px 16px; margin: 0; }
dt::first-letter { text-transform: uppercase; }
dd { margin: 0; font-weight: 600; }
table { margin-top: 10px; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 2px 12px 2px 0; border-bottom: 1px solid #d5dbe3; text-align: left; }
th { vertical-align: bottom; overflow-wrap: normal; }
.number { text-align: right; }
td.number { white-space: nowrap; }
i { font-style: normal; print-color-adjust: exact; }
tr { break-inside: avoid; }
@page { margin: 14mm; }
@media print {
  body { padding: 0; font-size: 12px; }
  main { display: none; }
  .layout > div { overflow: visible; }
}
</style>
<noscript><style>main { display: none; }</style></noscript>`;
