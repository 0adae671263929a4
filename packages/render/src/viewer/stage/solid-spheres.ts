// Each sphere is one instance of a square that faces the eye, and the fragment shader finds the sphere behind each
// pixel. That costs two triangles a sphere, stays round at any zoom, and gives cut spheres a solid face.
import {
  type Camera,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  Mesh,
  PlaneGeometry,
  ShaderMaterial,
  Vector3,
  Vector4,
  WebGLRenderer,
} from "three";
import type { Grid } from "../../page/grid.js";
import { type Palette, paintsOf, shadeOf } from "../../scene/palette.js";
import type { Ball } from "../../scene/scene.js";
import type { Cut } from "../controls/cut.js";
import { createPace } from "./pace.js";

const vertexShader = `
  attribute vec4 ball;
  attribute vec3 tint;
  attribute float bin;
  uniform vec4 cut;
  uniform vec3 grid;
  varying vec2 spot;
  flat varying vec3 paint;
  flat varying vec4 plane;
  flat varying vec2 depth;

  void main() {
    vec4 center = modelViewMatrix * vec4(ball.xyz, 1.0);
    // The grid is its two pitches and its number of columns.
    float row = floor((bin + 0.5) / grid.z);
    center.xy += vec2(bin - row * grid.z, -row) * grid.xy;
    spot = position.xy;
    paint = tint;
    // The cut as the eye sees it, from the sphere's centre and in its radii.
    plane = vec4(mat3(modelViewMatrix) * cut.xyz, (cut.w - dot(cut.xyz, ball.xyz)) / ball.w);
    gl_Position = projectionMatrix * (center + vec4(plane.w < -1.0 ? vec2(0.0) : spot * ball.w, 0.0, 0.0));
    depth = 0.5 * vec2(gl_Position.z + 1.0, projectionMatrix[2][2] * ball.w);
  }`;

const fragmentShader = `
  varying vec2 spot;
  flat varying vec3 paint;
  flat varying vec4 plane;
  flat varying vec2 depth;

  void main() {
    float squared = 1.0 - dot(spot, spot);
    if (squared < 0.0) discard;
    vec3 point = vec3(spot, sqrt(squared));
    float room = plane.w - dot(plane.xy, spot);
    if (point.z * plane.z <= room) {
      float light = max(dot(point, vec3(-0.36, 0.48, 0.8)), 0.0);
      vec3 lit = paint * (0.42 + 0.5 * light + 0.14 * point.z);
      gl_FragColor = vec4(mix(lit, vec3(1.0), 0.5 * pow(light, 18.0)), 1.0);
    } else {
      if (-point.z * plane.z > room) discard;
      point.z = room / plane.z;
      gl_FragColor = vec4(mix(mix(paint, vec3(1.0), 0.25), 0.55 * paint, smoothstep(0.9, 0.97, length(point))), 1.0);
    }
    gl_FragDepth = depth.x + depth.y * point.z;
  }`;

export interface SolidSpheres {
  load(balls: readonly Ball[], palette: Palette): void;
  draw(camera: Camera, cut: Cut, grid: Grid | undefined): void;
  dispose(): void;
}

const batchSize = 4096;

function geometryOf(balls: readonly Ball[], palette: Palette): InstancedBufferGeometry {
  const paints = paintsOf(palette);
  const [shapes, tints] = [new Float32Array(4 * balls.length), new Uint8Array(3 * balls.length)];
  for (const [at, ball] of balls.entries()) {
    shapes.set(ball.center, 4 * at);
    shapes[4 * at + 3] = ball.radius;
    tints.set(paints[shadeOf(palette, ball)], 3 * at);
  }
  const [square, bins] = [new PlaneGeometry(2, 2), Float32Array.from(balls, ({ bin }) => bin)];
  const geometry = new InstancedBufferGeometry()
    .setIndex(square.index)
    .setAttribute("position", square.attributes.position)
    .setAttribute("ball", new InstancedBufferAttribute(shapes, 4))
    .setAttribute("bin", new InstancedBufferAttribute(bins, 1))
    .setAttribute("tint", new InstancedBufferAttribute(tints, 3, true));
  return Object.assign(geometry, { instanceCount: balls.length });
}

/** Each batch is spread over the whole packing, so that the first few already show its shape. */
function inBatches(balls: readonly Ball[]): Ball[][] {
  const batches = Array.from({ length: Math.ceil(balls.length / batchSize) }, (): Ball[] => []);
  // Multiples of the golden ratio have no period, so a batch never lines up with the rows of a lattice.
  for (const [at, ball] of balls.entries())
    batches[Math.floor(((at * 0.6180339887498949) % 1) * batches.length)].push(ball);
  return batches;
}

/** Draws shaded spheres on the canvas. Gives `undefined` in a browser without WebGL 2. */
export function createSolidSpheres(canvas: HTMLCanvasElement): SolidSpheres | undefined {
  // Later batches are drawn into the colours and depths that earlier frames left.
  const context = canvas.getContext("webgl2", { antialias: false, preserveDrawingBuffer: true });
  if (!context) return undefined;
  const renderer = Object.assign(new WebGLRenderer({ canvas, context }), { autoClear: false });
  const [plane, layout] = [new Vector4(), new Vector3()];
  const uniforms = { cut: { value: plane }, grid: { value: layout } };
  const material = new ShaderMaterial({ vertexShader, fragmentShader, uniforms });
  const pace = createPace();
  let meshes: Mesh[] = [];
  let count = 0;

  return {
    load(balls, palette) {
      for (const { geometry } of meshes) geometry.dispose();
      meshes = inBatches(balls).map((batch) => new Mesh(geometryOf(batch, palette), material));
      for (const mesh of meshes) mesh.frustumCulled = false;
      count = balls.length;
    },
    draw(camera, { normal, offset }, grid) {
      // Twice the pixels smooth the edges, where few enough spheres lie behind each pixel to afford it.
      const ratio = count > 2000 ? Math.min(devicePixelRatio, 2) : 2;
      const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.floor(side * ratio));
      if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
      plane.set(...normal, offset);
      layout.set(...(grid?.pitch ?? [0, 0]), grid?.columns ?? 1);
      renderer.clear();
      pace.start(meshes.length, (from, to) => {
        for (const mesh of meshes.slice(from, to)) renderer.render(mesh, camera);
        canvas.ariaBusy = String(to < meshes.length);
      });
    },
    dispose() {
      pace.stop();
      renderer.dispose();
      renderer.forceContextLoss();
    },
  };
}
