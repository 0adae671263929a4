import type { Job } from "./job.js";

const unit = { label: "Unit" };

/** The first is the one that the page opens on. Each has a problem and a packing of it, under its id. */
export const jobs: readonly Job[] = [
  {
    id: "sheets",
    title: "Cut discs from sheets",
    shortTitle: "Sheets",
    question: "How many fit? How many sheets?",
    goals: { fill: "How many fit one sheet?", fewest: "How many sheets for these?", smallest: "How short a strip?" },
    fields: {
      "container.base": { label: "Sheet width" },
      "given-size": { label: "Sheet length" },
      unit,
      "clearance.pair": { label: "Gap between discs" },
      "clearance.wall": { label: "Margin at the edge" },
    },
    shapes: ["box"],
    dimension: 2,
    lidIsWall: true,
    item: "disc",
    bin: "sheet",
    extension: ".dxf",
  },
  {
    id: "cables",
    title: "Size a cable bundle",
    shortTitle: "Cables",
    question: "What bore do they need?",
    goals: {
      smallest: "What is the smallest bore?",
      fit: "Do they fit this pipe?",
      fill: "How many fit this pipe?",
      fewest: "How many pipes for these?",
    },
    fields: {
      "given-size": { label: "Bore", factor: 2 },
      unit,
      "clearance.pair": { label: "Gap between cables" },
      "clearance.wall": { label: "Gap to the pipe" },
    },
    shapes: ["ball"],
    dimension: 2,
    item: "cable",
    bin: "pipe",
    extension: ".svg",
  },
  {
    id: "drawing",
    title: "Fill a drawing",
    shortTitle: "Drawing",
    question: "An offcut, a tray or a hopper",
    goals: { fill: "How many fit?", fit: "Do these all fit?", fewest: "How many copies for these?" },
    fields: {
      drawing: { label: "Open a drawing" },
      unit,
      "clearance.pair": { label: "Gap between parts" },
      "clearance.wall": { label: "Margin at the edge" },
    },
    shapes: ["outline", "mesh"],
    item: "part",
    extension: ".dxf",
  },
  {
    id: "bed",
    title: "Make a particle bed",
    shortTitle: "Bed",
    question: "Periodic, random or settled",
    fields: {
      "container.type": { label: "Cell" },
      dimension: { label: "Dimensions" },
      "container.base": { label: "Widths of the base" },
      "container.radius": { label: "Bore", factor: 2 },
      "given-size": { label: "Side or height" },
      density: { label: "Solid fraction" },
      periodic: { label: "Periodic in" },
      structure: { label: "Structure" },
      unit,
    },
    shapes: ["cube", "box", "cylinder"],
    item: "grain",
    extension: ".lmp",
  },
  {
    id: "bowl",
    title: "The paper's bowl",
    shortTitle: "Bowl",
    question: "How low can the lid go?",
    fields: {
      example: { label: "Example of Stoyan et al. (2024)" },
      dimension: { label: "Dimensions" },
      "container.p": { label: "Width of the bowl, p" },
      "clearance.pair": { label: "Gap between spheres" },
      "clearance.wall": { label: "Gap to the bowl" },
    },
    shapes: ["paraboloid"],
    extension: ".json",
  },
];

export const general: Job = {
  id: "general",
  title: "General form",
  shortTitle: "General",
  question: "Any shape, goal and dimension",
  extension: ".json",
};

export const jobNamed = (id: string): Job | undefined => [...jobs, general].find((job) => job.id === id);
