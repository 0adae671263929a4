import { type Chart, drawChart } from "./charts/line-chart.js";
import { viewerScript } from "./generated/viewer-script.js";
import { escapeText } from "./markup.js";
import { reportStyle } from "./report/style.js";
import { ink } from "./scene/palette.js";
import { type Scene, shellsOf } from "./scene/scene.js";
import type { Vector } from "./vector.js";

const rounded = (points: readonly Vector[], digits: number): number[][] =>
  points.map((point) => point.map((value) => Number(value.toPrecision(digits))));

/** JSON that cannot end its script element. The spheres keep every digit, and the lines only those that can be seen. */
function embed(scene: Scene): string {
  const [shell, ...otherShells] = shellsOf(scene).map(({ periods, frame, walls }) => ({
    periods,
    frame,
    walls: walls.map(({ points, normals, faces }) => ({
      points: rounded(points, 5),
      normals: rounded(normals, 3),
      faces,
    })),
  }));
  const contacts = scene.contacts.map((lines) => lines.map((ends) => rounded(ends, 5)));
  return JSON.stringify({ ...scene, ...shell, otherShells, contacts }).replaceAll("<", "\\u003c");
}

/** A page that holds its data and its viewer, and is forbidden to fetch anything. `report` is markup, to go below. */
export function drawHtml(scene: Scene, charts: readonly Chart[], report: string): string {
  const { title, facts } = scene.captions;
  const figures = charts.map((chart) => `<figure><figcaption>${chart.title}</figcaption>${drawChart(chart)}</figure>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${escapeText(title)}</title>
<style>
body { display: flex; flex-direction: column; box-sizing: border-box; height: 100dvh; margin: 0; padding: 14px 18px; }
body { background: #fff; color: ${ink.line}; font: 14px/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, p { margin: 0; }
h1 { font-size: 18px; }
main { flex: 1; display: flex; flex-flow: row wrap; gap: 12px 24px; min-height: 0; margin-top: 8px; overflow-y: auto; }
#viewer { flex: 5 1 480px; min-width: 0; height: 100%; }
aside { flex: 1 1 300px; display: flex; flex-wrap: wrap; align-content: center; justify-content: center; gap: 12px; }
figure { flex: 1 1 280px; max-width: 400px; margin: 0; }
figcaption { font-weight: 600; text-align: center; }
</style>
${report && reportStyle}
</head>
<body>
<h1>${escapeText(title)}</h1>
<p>${escapeText(facts.join(" · "))}</p>
<main>
<div id="viewer"><noscript>The viewer needs JavaScript.</noscript></div>
${figures.length > 0 ? `<aside>${figures.join("\n")}</aside>` : ""}
</main>
${report}
<script type="application/json" id="scene">${embed(scene)}</script>
<script>${viewerScript}</script>
</body>
</html>
`;
}
