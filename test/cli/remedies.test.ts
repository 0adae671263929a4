import { expect } from "vitest";
import { test } from "./harness.js";

const lattice = '1\nLattice="4 0 0 0 5.5 0 0 0 4" Properties=species:S:1:pos:R:3:radius:R:1\nA 1 1 1 0.5\n';

test.for([
  ["solve - --container ball --dimension 2", "1\n2\n", "use --sizes radius or --sizes diameter."],
  ["solve - --container ball --dimension 2", "d,Qty per kit\n5,2\n", 'use --column "count=Qty per kit" if'],
  ["solve - --container ball --dimension 2 --sizes radius", "diameter\n1\n", "--sizes radius contradicts"],
  ["solve -", "radius\n1\n", "for example, --container ball --dimension 3."],
  ["verify -", lattice, "use --container box:base=4x5.5 --size 4."],
  ["solve - --container ball --dimension 2 --sheet 2 --time 0", "radius\n1\n", "note: --sheet was not used"],
  ["solve - --container ball --dimension 2 --time 0", "radius\n1\n", "error: --time must be"],
])("%s on %j words its remedy as flags", async ([line, input, remedy], { desk }) => {
  expect(await desk.run(line, { input })).toMatchObject({ status: 2, stderr: expect.stringContaining(remedy) });
});
