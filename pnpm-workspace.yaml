packages:
  - packages/*
  - apps/*
  - bench
  - examples
  - test
allowBuilds:
  esbuild: false
  msgpackr-extract: false
  pnpm: false
