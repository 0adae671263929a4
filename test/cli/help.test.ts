import { test } from "./harness.js";

const commandsIn = (help) => Array.from(help.matchAll(/^ {2}phipack (.*)$/gm), ([, line]) => line);
const square =
  "0 SECTION 2 ENTITIES 0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 70 20 0 10 70 20 50 10 0 20 50 0 ENDSEC 0 EOF ";

test.concurrent.for(["solve", "verify", "export"])(
  "`%s --help` opens with its own examples",
  async (name, { desk, expect }) => {
    const { stdout } = await desk.run(`${name} --help`);
    expect(stdout).toMatch(/^Examples:\n/);
    expect(new Set(commandsIn(stdout).map((line) => line.split(" ")[0]))).toEqual(new Set([name]));
  },
);

test.concurrent("`--help` opens with examples, and each of them works", async ({ desk, expect }) => {
  const { stdout } = await desk.run("--help");
  expect(stdout).toMatch(/^Examples:\n/);
  desk.write("wires.csv", "diameter,count\n2,3\n3,2\n");
  desk.write("parts.csv", "diameter,count\n120,9\n80,5\n");
  desk.write("flanges.csv", "OD,ID,Qty\n300,200,2\n150,,2\n");
  desk.write("sheets.csv", "Size,Price\n400x800,9\n");
  desk.write("pipes.csv", "OD,Wall,Weight (kg),Qty\n600,10,9000,4\n");
  desk.write("cables.csv", "Conduit,OD,Qty\nC1,8,3\nC2,12,2\n");
  desk.write("conduits.csv", "Bore,Price\n25,1\n40,2\n");
  desk.write("offcut.dxf", square.replaceAll(" ", "\n"));
  desk.write("bed.xyzr", "0.03 0.03 0.03 0.01\n0.06 0.06 0.06 0.02\n");
  const lines = commandsIn(stdout);
  expect(lines.length).toBeGreaterThan(5);
  for (const line of lines) {
    const { status, stderr } = await desk.run(line.startsWith("solve") ? `${line} --time 0.5` : line);
    expect(status, `${line}: ${stderr}`).toBe(0);
  }
});
